//! The command, as a shell meets it.

use serde_json::{Value as Json, json};
use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};
use tempfile::TempDir;

const PROGRAM: &str = env!("CARGO_BIN_EXE_cyclic-squares");
const GOLAY: &str = r#"{"kind":"definingSet","n":23,"set":[1]}"#;
/// Its proof would take days.
const HARD: &str = r#"{"kind":"quadraticResidue","n":263}"#;
const HAMMING_CHECKS: &str = "H = [1 0 1 0 1 0 1; 0 1 1 0 0 1 1; 0 0 0 1 1 1 1]";

struct Ran {
    code: i32,
    out: String,
    err: String,
}

impl Ran {
    fn json(&self) -> Json {
        serde_json::from_str(&self.out).unwrap_or_else(|_| panic!("{}{}", self.out, self.err))
    }
}

fn finished(command: &mut Command, input: &str) -> Ran {
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let (output, text) = (child.wait_with_output().unwrap(), |bytes| String::from_utf8(bytes).unwrap());
    Ran { code: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}

/// No argument here has a space in it.
fn command(folder: &TempDir, line: &str) -> Command {
    let mut command = Command::new(PROGRAM);
    command.current_dir(folder).args(line.split_whitespace());
    command
}

fn run(folder: &TempDir, line: &str) -> Ran {
    finished(&mut command(folder, line), "")
}

fn folder_with(files: &[(&str, &str)]) -> TempDir {
    let folder = TempDir::new().unwrap();
    files.iter().for_each(|(name, text)| fs::write(folder.path().join(name), text).unwrap());
    folder
}

#[test]
fn a_code_is_a_file_standard_input_a_spec_or_a_link() {
    let saved = format!(r#"{{"format":"cyclic-squares","version":1,"spec":{GOLAY},"view":{{}},"results":null}}"#);
    let link = "https://example.org/index.html#kind=generatorPolynomial&N=23&polynomial=x^11+x^9+x^7+x^6+x^5+x+1&show=graph&utm=1";
    let folder = folder_with(&[("spec.json", GOLAY), ("saved.json", &saved), ("link.txt", link)]);
    let alist = run(&folder, &format!("export {GOLAY} --format alist")).out;
    fs::write(folder.path().join("H.alist"), &alist).unwrap();
    let nested =
        "#spec=%7B%22kind%22%3A%22puncture%22,%22count%22%3A1,%22of%22%3A%7B%22kind%22%3A%22extend%22,%22of%22%3A"
            .to_string()
            + GOLAY
            + "}}";
    for code in
        [GOLAY, "spec.json", "saved.json", link, "link.txt", &nested, "H.alist --parity-check", "- --generator --dual"]
    {
        let ran = finished(&mut command(&folder, &format!("distance {code} --json")), &alist);
        assert_eq!((ran.code, &ran.json()["lower"], ran.err.as_str()), (0, &json!(7), ""), "{code}");
    }
}

#[test]
fn a_code_may_be_a_name_but_a_file_goes_first() {
    let folder = folder_with(&[("hamming", "1 1 1 1 1")]);
    for (line, distance, told) in [
        ("distance BCH(63,45)", 7, "read as BCH [63, 45] (designed distance 7).\n"),
        ("distance BCH(15,7)", 5, "It could also mean:\n  BCH [15, 5]"),
        ("distance golay --dual", 8, "read as Golay [23, 12]"),
        ("distance index.html#code=G24", 8, "read as Extended Golay [24, 12]"),
        ("distance x^3+x+1,n=7", 3, "read as Cyclic [7, 4]"),
        ("distance golay --q 3", 5, "“golay q=3” was read as Golay [11, 6]"),
        ("distance [1,1,0;0,1,1] --parity-check", 3, ""),
        ("distance hamming", 5, ""),
        ("quantum [[72,12,6]]", 6, "read as Bicycle [[72, 12, 6]]"),
        ("quantum [[15,1,3]]", 3, "read as Triorthogonal"),
        ("quantum steane", 3, "read as Steane"),
    ] {
        let ran = run(&folder, &format!("{line} --json"));
        let found = ran.json().get("distance").cloned().unwrap_or(ran.json());
        assert_eq!((ran.code, &found["lower"], ran.err.is_empty()), (0, &json!(distance), told.is_empty()), "{line}");
        assert!(ran.err.contains(told), "{line}: {}", ran.err);
    }
    for (line, told) in [
        ("distance golay.txt", "golay.txt cannot be read"),
        ("distance ./golay", "./golay cannot be read"),
        ("distance bch_15_7", "bch_15_7 cannot be read"),
        ("distance 7", "7 cannot be read"),
        ("distance h7", "h7 cannot be read"),
        ("distance G", "G cannot be read"),
        ("distance matrix", "only a part of a name"),
        ("distance goley", "Try:\n  golay"),
        ("distance BCH(15,8)", "'BCH(15,7)'\n  'BCH(15,11)'"),
        ("distance [[15,1,3]]", "whole quantum code"),
        ("quantum golay", "no quantum code by itself"),
    ] {
        let ran = run(&folder, line);
        assert!(ran.code == 2 && ran.out.is_empty() && ran.err.contains(told), "{line}: {}", ran.err);
    }
}

#[test]
fn each_subcommand_answers_people_and_programs() {
    let folder = folder_with(&[("H.m", HAMMING_CHECKS)]);
    let steane = r#"--outer {"kind":"bch","n":7,"distance":3} --inner {"kind":"bch","n":7,"distance":4,"offset":0}"#;
    for (line, text, pointer, value) in [
        (format!("distance {GOLAY}"), "[23, 12] code over F_2\nd = 7\n", "/upper", json!(7)),
        (format!("distance {GOLAY} --dual --square"), "not defined", "/upper", json!(null)),
        (
            "distance H.m --parity-check --outside H.m --accept-doubts".into(),
            "outside the subcode\nd = 3",
            "/lower",
            json!(3),
        ),
        (format!("weights {GOLAY}"), "    11  1288\n", "/7", json!("253")),
        (format!("weights {GOLAY} --weight 8"), "506", "", json!("506")),
        ("quantum H.m H.m".into(), "[[7, 1]] code over F_2\nd = 3", "/distance/lower", json!(3)),
        (format!("quantum {steane}"), "[[7, 1]]", "/lightestX", json!("7")),
        ("best-cyclic --n 127 --square-distance 19".into(), "[127, 15] with d(C²) ≥ 19", "/proved", json!(true)),
        ("frontier --n 31 --by distance".into(), "6     = 7  yes", "/2/dimension", json!(6)),
        ("shortest --dimension 6 --square-distance 7 --max-length 40".into(), "[31, 6]", "/0/length", json!(31)),
        (format!("analyze {GOLAY}"), "C²: [23, 23]", "/square/dimension", json!(23)),
        (
            "export H.m --generator --format text".into(),
            "0 0 0 1 1 1 1",
            "",
            json!("1 0 1 0 1 0 1\n0 1 1 0 0 1 1\n0 0 0 1 1 1 1\n"),
        ),
        (r#"request rating {"length":24,"dimension":12,"distance":8}"#.into(), "optimal", "/table/upper", json!(8)),
        (
            format!(r#"request {{"method":"countWords","subject":{GOLAY},"options":{{"weight":7}}}}"#),
            "253",
            "",
            json!("253"),
        ),
        (r#"request family {"k":7,"s":3,"m":1}"#.into(), "127", "/dimension", json!("15")),
    ] {
        let (plain, json) = (run(&folder, &line), run(&folder, &format!("{line} --json")));
        assert!(plain.code == 0 && plain.out.contains(text), "{line}: {}{}", plain.out, plain.err);
        assert_eq!(json.json().pointer(pointer), Some(&value), "{line}");
    }
}

#[test]
fn a_doubt_stops_it_and_names_flags_that_settle_it() {
    let folder = folder_with(&[("H.m", HAMMING_CHECKS), ("ternary", "1 2 0\n0 1 2")]);
    let misfit = r#"{"kind":"generatorPolynomial","n":8,"polynomial":"x^3+x+1"} --dual"#;
    for (code, ways) in [
        ("H.m", &[("--parity-check", 3), ("--accept-doubts", 4)][..]),
        ("ternary", &[("--q 3", 2)]),
        (misfit, &[("--set of.n=7", 4)]),
    ] {
        let refused = run(&folder, &format!("distance {code} --checkpoint kept"));
        assert!(refused.code == 2 && refused.out.is_empty() && !folder.path().join("kept").exists());
        for (flags, distance) in ways {
            assert!(refused.err.contains(&format!("\n  {flags} ")), "{}", refused.err);
            assert_eq!(run(&folder, &format!("distance {code} {flags} --json")).json()["upper"], *distance);
        }
    }
    assert_eq!(run(&folder, "distance H.m --json").json()["error"]["offers"][0]["changes"]["parityCheck"], true);
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let folder = folder_with(&[
        ("X", "1 1 0"),
        ("Z", "1 0 0"),
        ("long", "1 1 1 1"),
        ("noted", "// BCH 15 7\n{\"kind\":\"bch\"}"),
        ("odd", r#"{"kind":"\u001b[2J"}"#),
    ]);
    for (line, cause) in [
        ("distance absent", "absent cannot be read"),
        ("distance .", "cannot be read"),
        (r#"distance {"kind":"bch""#, "not complete JSON"),
        (r#"distance {"n":7}"#, "neither a spec"),
        ("distance index.html#kind=bch&n=15&dist", "stray piece"),
        ("distance index.html#show=graph", "names no code"),
        ("distance X --set rows", "--set takes"),
        ("distance X --set rows.n=3", "no spec at"),
        ("distance X --time soon", "give seconds"),
        ("distance X --memory 1K", "at least 8M"),
        ("distance X --threads 0", "--threads"),
        ("distance X --checkpoint .", "no plain file"),
        ("distance odd", "no kind"),
        ("distance noted", "other text before its spec"),
        ("quantum X Z", "do not commute"),
        ("quantum X long", "The Z checks have length 4 over F_2, and the X checks length 3"),
        ("rule-out X --weight 1 --shard 8/8", "the last of 8 is 7"),
        ("merge X", "None of these files"),
        ("request distance", "Give the spec"),
        ("request divine {}", "no method"),
    ] {
        let ran = run(&folder, line);
        assert!(ran.code == 2 && ran.err.contains(cause) && !ran.err.contains('\u{1b}'), "{line}: {}", ran.err);
    }
}

/// With no time it has one slice, which on a busy machine may not reach the first answer.
fn until_saved(folder: &TempDir, line: &str) -> Ran {
    let mut runs = (0..).map(|doublings| run(folder, &format!("{line} --time {}ms", 200 << doublings)));
    runs.find(|ran| ran.code != 3 || !ran.err.contains("no answer yet")).unwrap()
}

#[test]
fn a_search_that_is_cut_short_says_so_and_shows_no_bound_as_a_value() {
    let ran = until_saved(&folder_with(&[]), &format!("distance {HARD}"));
    assert!(ran.code == 3 && ran.out.contains(" ≤ d ≤ ") && !ran.out.contains("d = "), "{}", ran.out);
    assert!(ran.err.contains("--checkpoint"));
}

#[test]
fn a_checkpoint_that_does_not_fit_is_left_untouched() {
    let stored = include_str!("../cases/formats/checkpoint-1.txt");
    for text in [stored, &stored[..stored.len() / 2], "", "notes of my own"] {
        let folder = folder_with(&[("kept", text)]);
        let ran = run(&folder, &format!("distance {GOLAY} --checkpoint kept"));
        assert!(ran.code == 2 && ran.err.contains("kept is left as it was"), "{}", ran.err);
        assert_eq!(fs::read_to_string(folder.path().join("kept")).unwrap(), text);
    }
}

#[cfg(unix)]
#[test]
fn a_search_goes_on_after_each_signal() {
    let (folder, mut lower) = (folder_with(&[]), 0);
    let (path, line) = (folder.path().join("kept"), format!("distance {HARD} --json --checkpoint kept"));
    for (signal, threads) in [("KILL", 1), ("INT", 2), ("TERM", 3)] {
        let before = fs::read_to_string(&path).unwrap_or_default();
        let mut search = command(&folder, &format!("{line} --threads {threads}"));
        let child = search.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        while !fs::read_to_string(&path).is_ok_and(|text| text != before && text.contains("\nproved ")) {
            std::thread::sleep(std::time::Duration::from_millis(20));
        }
        assert!(Command::new("sh").args(["-c", &format!("kill -{signal} {}", child.id())]).status().unwrap().success());
        let output = child.wait_with_output().unwrap();
        let text = fs::read_to_string(&path).unwrap();
        let kept = text.lines().find_map(|line| line.strip_prefix("proved ")?.split(' ').nth(1)?.parse().ok()).unwrap();
        assert!(std::mem::replace(&mut lower, kept) <= kept && cyclic_squares::Checkpoint::read(&text).is_ok());
        if signal != "KILL" {
            assert_eq!(output.status.code(), Some(3));
            assert_eq!(serde_json::from_slice::<Json>(&output.stdout).unwrap()["lower"], kept);
        }
    }
}

#[cfg(unix)]
#[test]
fn a_full_disk_does_not_cost_the_last_good_checkpoint() {
    let stored = include_str!("../cases/formats/checkpoint-1.txt");
    let folder = folder_with(&[("kept", stored), ("code.json", r#"{"kind":"quadraticResidue","n":167}"#)]);
    let line = "trap '' XFSZ; ulimit -f 0; exec \"$0\" distance code.json --checkpoint kept";
    let ran = finished(Command::new("sh").current_dir(&folder).args(["-c", line, PROGRAM]), "");
    assert!(ran.err.contains("kept cannot be written"), "{}", ran.err);
    assert_eq!(fs::read_to_string(folder.path().join("kept")).unwrap(), stored);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 2);
}

#[test]
fn shards_merge_or_the_missing_ones_are_listed() {
    let folder = folder_with(&[("code.json", r#"{"kind":"quadraticResidue","n":103}"#)]);
    let shard = |number: u64, flags: &str| {
        let ran = run(&folder, &format!("rule-out code.json --weight 18 --shard {number}/5 {flags}"));
        assert_eq!(ran.code, 0, "{}", ran.err);
        fs::write(folder.path().join(format!("{number}.json")), &ran.out).unwrap();
        ran.json()["plan"].clone()
    };
    let plans = [shard(0, "--threads 1 --memory 16M"), shard(3, "--threads 3"), shard(4, "--checkpoint 4.kept")];
    assert!(
        plans.iter().all(
            |plan| *plan == run(&folder, "rule-out code.json --weight 18 --shard 0/5 --plan --json").json()["plan"]
        )
    );
    fs::write(folder.path().join("1.json"), "").unwrap();
    let line = "merge --json 0.json 1.json 2.json 3.json 4.json code.json";
    let failed = run(&folder, line);
    assert!(failed.code == 2 && failed.err.contains("--array=1-2") && failed.json()["error"]["array"] == "1-2");
    _ = [shard(1, ""), shard(2, "")];
    let merged = run(&folder, line);
    assert_eq!((merged.code, &merged.json()["lower"], &merged.json()["exact"]), (0, &json!(19), &json!(true)));
}

#[test]
fn shards_of_version_1_merge() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases/formats");
    let ran = finished(
        Command::new(PROGRAM).current_dir(folder).args(["merge", "--json", "shard-1-0.json", "shard-1-1.json"]),
        "",
    );
    assert_eq!((&ran.json()["lower"], &ran.json()["upper"]), (&json!(21), &json!(21)));
}

/// Sets that the processor lacks give way to the best that it has.
#[test]
fn each_set_of_instructions_gives_the_same_answer() {
    let folder = folder_with(&[]);
    for question in [
        r#"distance {"kind":"quadraticResidue","n":137}"#,
        r#"distance {"kind":"quadraticResidue","q":3,"n":83}"#,
        r#"weights {"kind":"bch","n":255,"distance":5}"#,
    ] {
        let answers = ["baseline", "popcnt", "avx2", "avx512"].map(|set| {
            finished(command(&folder, &format!("{question} --json")).env("CYCLIC_SQUARES_INSTRUCTIONS", set), "").json()
        });
        assert!(answers.iter().all(|answer| *answer == answers[0]), "{question}");
    }
}

const BICYCLE: &str = r#"{"bicycle":{"m":[6,6],"a":"x^3+y+y^2","b":"y^3+x+x^2"}}"#;

#[test]
fn a_quantum_code_is_two_files_a_bicycle_json_or_a_link() {
    let view = r#"{"bicycleM":"6, 6","bicycleA":"x^3+y+y^2","bicycleB":"y^3+x+x^2"}"#;
    let saved = format!(r#"{{"format":"cyclic-squares","version":1,"view":{view},"results":null}}"#);
    let both = "Hx = [1 1 1 1]\nHz = [1 1 0 0; 0 0 1 1]";
    let folder = folder_with(&[("code.json", BICYCLE), ("saved.json", &saved), ("both", both)]);
    let link = "index.html#bicycleM=6,6&bicycleA=x^3+y+y^2&bicycleB=y^3+x+x^2";
    for code in [
        "--bicycle 6,6 x^3+y+y^2 y^3+x+x^2 --checkpoint kept",
        "code.json --checkpoint kept",
        BICYCLE,
        "saved.json",
        link,
    ] {
        let ran = run(&folder, &format!("quantum {code}"));
        assert!(ran.code == 0 && ran.out.starts_with("[[72, 12]] code over F_2\nd = 6"), "{code}: {}", ran.err);
    }
    for code in [
        "both both --set checksX.index=0 --set checksZ.index=1",
        "both both --set inner.of.index=0 --set outer.index=1",
        "index.html#checksX=1111&checksZ=1100%0A0011",
    ] {
        let ran = run(&folder, &format!("quantum {code}"));
        assert!(ran.out.starts_with("[[4, 1]] code over F_2\nd = 2"), "{code}: {}", ran.err);
    }
    for (line, cause) in [
        ("quantum both both", "In the X checks: This text holds 2 matrices"),
        ("quantum both both", "--set checksX.index=1"),
        ("quantum both", "Give the Z checks after"),
        ("quantum --bicycle 7 x y", "m must give the orders of both"),
        ("distance saved.json", "This is a whole quantum code"),
        ("rule-out code.json --weight 3", "with --side"),
    ] {
        let ran = run(&folder, line);
        assert!(ran.code == 2 && ran.err.contains(cause), "{line}: {}", ran.err);
    }
}

#[test]
fn a_side_of_a_quantum_code_is_proved_in_shards() {
    // The code of three qubits against bit flips: d_X = 3 and d_Z = 1.
    let folder = folder_with(&[("X", "0 0 0"), ("Z", "1 1 0\n0 1 1")]);
    for (code, weight, proved) in [
        (format!("{BICYCLE} --side z"), 5, "The two sides are equivalent, so d = 6."),
        ("X Z --side x".into(), 2, "d_X = 3"),
        ("X Z --side z".into(), 2, "d_Z = 1"),
    ] {
        let line = format!("rule-out {code} --weight {weight} --shard");
        assert!(run(&folder, &format!("{line} 0/2 --plan")).out.starts_with("Plan "));
        for shard in 0..2 {
            let ran = run(&folder, &format!("{line} {shard}/2"));
            fs::write(folder.path().join(format!("{shard}.json")), ran.out).unwrap();
        }
        let merged = run(&folder, "merge 0.json 1.json");
        assert!(merged.code == 0 && merged.out.contains(proved), "{code}: {}{}", merged.out, merged.err);
    }
}
