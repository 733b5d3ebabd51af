//! Text before it means anything: lines, cells, tokens, comments and prompts.

pub mod cells;
pub mod comments;
pub mod layout;
pub mod prompt;
pub mod scan;
pub mod sizes;
pub mod tokens;
