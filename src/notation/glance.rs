//! Tells a matrix from a name at a glance, without reading its entries.

use super::base_matrices::reading::has_block_size;
use super::context::claims::{Claims, Role};
use super::formats::alist::Alist;
use super::scanning::*;
use crate::algebra::Side;

/// The bytes of the longest name.
const LONGEST_NAME: usize = 1 << 12;
/// The bytes of a matrix that are looked at. `www/engine/meanings.js` sends no more.
const HEAD: usize = 1 << 16;

fn is_matrix(text: &str) -> bool {
    // The outline of "G = [1 0; 0 1]" is " g = [ # # ; # # ] ".
    let (pieces, mut outline) = (pieces(text), String::from(" "));
    let (mut numbers, mut bits, mut digits, mut has_words) = (0, 0, 0, false);
    for piece in &pieces {
        outline = outline + &piece.word + " ";
        has_words |= piece.is_word();
        if piece.number.is_some() {
            (numbers, digits) = (numbers + 1, digits + piece.source.len());
            bits += usize::from(skip(piece.source, "01").is_empty());
        }
    }
    let shows = |signs: &str| signs.split('|').any(|sign| outline.contains(sign));
    let is_polynomial = shows(" x ^| x +|+ x |( x )|0x");
    let is_assigned = ["G=[", "H=["].iter().any(|start| text.replace(' ', "").contains(start));
    if is_assigned || shows("matrix (|matrix }|array (|0x , 0x| true false| false true") {
        return true;
    } else if numbers == 0 {
        return false;
    } else if lines(text).nth(1).is_some() {
        // A polynomial may go on over several lines, or have its length on another.
        return !is_polynomial || shows("[") || lines(text).any(|line| has(line, "0|1") && !has(line, "x|="));
    }
    let has_length = opens_with(text, "[(") && number(skip(text, "[(")).is_some_and(|(n, _)| n > 1);
    let is_parameters = has_length && numbers < 4 && !shows(";|] , [");
    if is_polynomial || is_parameters || outline.matches('=').nth(1).is_some() {
        return false;
    }
    let name = assignment(text).map_or("", |(name, _)| name.trim());
    let is_named = opens_with(name, "GH") && pieces[0].word.len() <= 2 && name != "GF" && !name.contains([' ', '(']);
    // Parameters are three numbers at most, besides a field, and few of them are 0 or 1.
    let has_entries = numbers > 3 && !shows("] _|) _") || bits == numbers && digits > 2;
    let has_rows = shows(";|] , [|] [|) , (|} , {|[ [") || bits > 3 && !["g", "h"].contains(&name);
    is_named || has_entries && (has_rows || !has_words && !shows("^"))
}

/// If the text is a matrix rather than a name: whether it calls its rows parity checks, or its format does by custom.
pub fn glance(text: &str) -> Option<Side> {
    if text.len() <= LONGEST_NAME && !is_matrix(text.trim()) {
        return None;
    }
    let (start, mut claims) = (start_of(text, HEAD), Claims::default());
    for line in lines(start).take(32) {
        if claims.role == Role::Unsaid {
            claims.read(line, true);
        }
    }
    let has_checks = match claims.role {
        Role::Unsaid => Alist::recognise(start).is_some() || has_block_size(start),
        role => role != Role::CalledGenerator,
    };
    Some(if has_checks { Side::Checks } else { Side::Rows })
}
