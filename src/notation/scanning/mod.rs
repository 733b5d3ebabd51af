//! Text before it means anything: lines, cells, tokens, comments and prompts.

mod cells;
mod comments;
mod layout;
mod pieces;
mod prompt;
mod scan;
mod sizes;
mod tokens;

pub use {cells::*, comments::*, layout::*, pieces::*, prompt::*, scan::*, sizes::*, tokens::*};
