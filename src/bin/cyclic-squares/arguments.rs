//! The words of the command line. The doc comments are its help.

use bytesize::ByteSize;
use clap::{Args, Parser, Subcommand, ValueEnum};
use std::path::PathBuf;
use std::sync::LazyLock;
use std::time::Duration;

const AFTER_HELP: &str = "\
A CODE is a file with a matrix or a spec, - for standard input, a name such as golay or 'BCH(63,45)', a spec as
JSON, or a link from the page.

Examples:
  cyclic-squares distance 'BCH(63,45)'
  cyclic-squares distance H.alist --parity-check
  cyclic-squares distance '{\"kind\":\"quadraticResidue\",\"n\":199}' --checkpoint qr199.checkpoint
  cyclic-squares quantum --bicycle 12,6 'x^3 + y + y^2' 'y^3 + x + x^2'
  cyclic-squares rule-out code.json --weight 30 --shard 7/200 > 7.json
  cyclic-squares merge *.json

Exit codes: 0 exact or done, 3 only bounded or cut short, 2 refused, 1 a file could not be written.";

static VERSION: LazyLock<String> =
    LazyLock::new(|| format!("{} ({})", env!("CARGO_PKG_VERSION"), cyclic_squares::instructions()));

/// Proved distances of linear codes and of their Schur squares.
#[derive(Parser)]
#[command(version = VERSION.as_str(), after_help = AFTER_HELP)]
pub struct Arguments {
    #[command(subcommand)]
    pub question: Question,
    #[command(flatten)]
    pub run: Run,
}

#[derive(Args)]
#[command(next_help_heading = "Running")]
pub struct Run {
    /// Answer in JSON, as the JavaScript API does
    #[arg(long, global = true)]
    pub json: bool,
    /// Go on from this file if it is there, and save the search to it every two seconds
    #[arg(long, global = true, value_name = "FILE")]
    pub checkpoint: Option<PathBuf>,
    /// Stop after this long with the best so far: seconds, or such as 90s, 20min, 2h or 3d
    #[arg(long, global = true, value_parser = duration)]
    pub time: Option<Duration>,
    /// [default: all cores]
    #[arg(long, global = true, value_parser = clap::value_parser!(u16).range(1..=4096))]
    pub threads: Option<u16>,
    /// About the most for a proof: MiB, or such as 500M or 4G [default: 384 MiB, and a table for each thread]
    #[arg(long, global = true, value_parser = bytes)]
    pub memory: Option<u64>,
    /// Of the random search for light words [default: that of the link, or 0]
    #[arg(long, global = true)]
    pub seed: Option<u64>,
}

#[derive(Subcommand)]
pub enum Question {
    /// The minimum distance, with its proof and a lightest word
    Distance(Words),
    /// The number of words of each weight
    Weights {
        #[command(flatten)]
        code: Code,
        /// Count only those of this weight, which is often within reach where all are not
        #[arg(long)]
        weight: Option<u64>,
    },
    /// The CSS code with these checks, that of a bicycle, or that of a code and a subcode
    Quantum {
        /// The X checks: the rows of a matrix, or the words of any other CODE. Or the whole code: as JSON, a link or a
        /// file that the page saved
        #[arg(required_unless_present_any = ["outer", "bicycle"], conflicts_with_all = ["outer", "bicycle"])]
        checks_x: Option<String>,
        /// The Z checks
        checks_z: Option<String>,
        /// In place of the checks: the orders of x and y, such as 12,6, and two polynomials
        #[arg(long, num_args = 3, value_names = ["M", "A", "B"], allow_hyphen_values = true, action = clap::ArgAction::Set, conflicts_with = "outer")]
        bicycle: Option<Vec<String>>,
        /// In place of the checks: the code that the Z checks define
        #[arg(long, value_name = "CODE", requires = "inner")]
        outer: Option<String>,
        /// Its subcode, which the X checks span
        #[arg(long, value_name = "CODE", requires = "outer")]
        inner: Option<String>,
        /// Spend up to a second on counting the lightest logical operators, even if the checks are sparse
        #[arg(long)]
        count_operators: bool,
        #[command(flatten)]
        reading: Reading,
    },
    /// The largest cyclic code of a length whose square reaches a distance
    #[command(visible_alias = "best")]
    BestCyclic {
        #[command(flatten)]
        length: Length,
        #[command(flatten)]
        needs: Needs,
    },
    /// The pairs of dimension and square distance that no cyclic code of a length betters
    Frontier(Length),
    /// The shortest codes that can be found for a dimension and a square distance
    Shortest {
        /// The size of the field
        #[arg(long, default_value_t = 2)]
        q: u64,
        /// The least dimension
        #[arg(long)]
        dimension: u64,
        #[command(flatten)]
        needs: Needs,
        /// Of the design and of the codes that it is made from [default: 4095]
        #[arg(long)]
        max_length: Option<u64>,
    },
    /// Run one shard of the proof that there is no word up to a weight, and print its result as JSON
    RuleOut {
        #[command(flatten)]
        words: Words,
        /// With --side: the Z checks, if CODE is the X checks
        #[arg(requires = "side")]
        checks_z: Option<String>,
        /// Rule out logical operators of this side of a quantum code, which is given as for the subcommand quantum
        #[arg(long, value_enum, ignore_case = true, conflicts_with_all = ["outside", "square", "dual"])]
        side: Option<Side>,
        /// The heaviest weight to rule out
        #[arg(long)]
        weight: u64,
        /// Which of how many, counted from 0
        #[arg(long, value_name = "I/N", value_parser = shard, default_value = "0/1")]
        shard: [u64; 2],
        /// Run nothing, and say what the N shards would take
        #[arg(long)]
        plan: bool,
    },
    /// What the shards of a proof show together, or else which to run again
    Merge {
        /// What rule-out has printed
        #[arg(required = true)]
        files: Vec<PathBuf>,
    },
    /// The parameters of a code and of its square, as far as they need no search
    Analyze(Code),
    /// A code for another system, or as a matrix
    Export {
        #[command(flatten)]
        code: Code,
        #[arg(long, value_parser = ["gap", "sage", "magma", "text", "latex", "alist", "matrixMarket"])]
        format: String,
    },
    /// Any method of the JavaScript API, with JSON in and out
    Request {
        /// Its name. Or the whole request: {"method": …, "subject": …, "options": …}, as JSON, a file or -
        method: String,
        /// Its spec or query, as JSON, a file or -
        subject: Option<String>,
        /// Its further arguments, such as {"weight": 8}
        options: Option<String>,
    },
}

#[derive(Args)]
pub struct Words {
    #[command(flatten)]
    pub code: Code,
    /// Count only the words that are not in this subcode. Of the flags for reading, --q and --modulus apply to it too
    #[arg(long, value_name = "CODE", help_heading = "The code")]
    pub outside: Option<String>,
}

#[derive(Args)]
pub struct Code {
    /// A file with a matrix or a spec, - for standard input, a spec as JSON, or a link from the page
    pub code: String,
    /// Take its square
    #[arg(long, help_heading = "The code")]
    pub square: bool,
    /// Take its dual, after squaring
    #[arg(long, help_heading = "The code")]
    pub dual: bool,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args, Clone, Default)]
#[command(next_help_heading = "The code")]
pub struct Reading {
    /// The size of the field [default: what the file says, or 2]
    #[arg(long)]
    pub q: Option<u64>,
    /// The polynomial that the field is built on [default: Conway's]
    #[arg(long)]
    pub modulus: Option<String>,
    /// The rows are parity checks
    #[arg(long)]
    pub parity_check: bool,
    /// The rows span the code, whatever the file suggests
    #[arg(long, conflicts_with = "parity_check")]
    pub generator: bool,
    /// The rows are the A of [I | A]
    #[arg(long)]
    pub parity_part: bool,
    /// Take the columns for the rows
    #[arg(long)]
    pub transpose: bool,
    /// Which of several matrices in the file, from 0
    #[arg(long)]
    pub index: Option<u64>,
    /// What the numbers in the file stand for, such as exponents or positions
    #[arg(long, value_name = "FORM")]
    pub entries: Option<String>,
    /// Take the file for a base matrix of shifts, with blocks of this size
    #[arg(long, value_name = "SIZE")]
    pub block_size: Option<u64>,
    /// Change any field of the spec, such as n=63 or of.root=0x43. The value null removes it
    #[arg(long, value_name = "FIELD=VALUE")]
    pub set: Vec<String>,
    /// Go on where the input could also mean another code
    #[arg(long)]
    pub accept_doubts: bool,
}

#[derive(Args)]
pub struct Length {
    /// The size of the field
    #[arg(long, default_value_t = 2)]
    pub q: u64,
    /// The length
    #[arg(long)]
    pub n: u64,
    /// What counts as a code's distance
    #[arg(long, value_enum, default_value_t = By::Bch)]
    pub by: By,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum By {
    /// The BCH bound, which is quick
    Bch,
    /// The true minimum distance
    Distance,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Side {
    /// The words that pass the Z checks, and are no sum of X checks
    X,
    /// The other way round
    Z,
}

#[derive(Args)]
pub struct Needs {
    /// What the distance of the square must reach
    #[arg(long)]
    pub square_distance: u64,
    /// What that of the dual must reach too
    #[arg(long)]
    pub dual_distance: Option<u64>,
}

fn duration(text: &str) -> Result<Duration, String> {
    let time = match text.parse() {
        Ok(seconds) => Duration::try_from_secs_f64(seconds).ok(),
        Err(_) => humantime::parse_duration(text).ok(),
    };
    time.ok_or_else(|| "give seconds, or a time such as 90s, 20min, 2h or 3d".into())
}

/// As Slurm reads its --mem: a bare number is MiB, and G is GiB.
fn bytes(text: &str) -> Result<u64, String> {
    let size = match text.chars().last() {
        Some('0'..='9') => format!("{text} MiB"),
        Some('B' | 'b') => text.into(),
        _ => format!("{text}iB"),
    };
    match size.parse::<ByteSize>() {
        Ok(size) if size >= ByteSize::mib(8) => Ok(size.0),
        Ok(_) => Err("a search needs at least 8M".into()),
        Err(_) => Err("give MiB, or a size such as 500M or 4G".into()),
    }
}

fn shard(text: &str) -> Result<[u64; 2], String> {
    match text.split_once('/').map(|(own, all)| (own.parse(), all.parse())) {
        Some((Ok(own), Ok(all))) if own < all => Ok([own, all]),
        Some((Ok(_), Ok(all @ 1..))) => Err(format!("shards count from 0, so the last of {all} is {}", all - 1)),
        _ => Err("give the shard and the number of shards, such as 7/200".into()),
    }
}
