//! From the bytes of a file to its text.

use super::numpy::{npy_text, npz_text};
use crate::base::error::{Result, invalid};
use std::borrow::Cow;

/// Reads UTF-8, UTF-16 and UTF-32, with or without a byte-order mark. In any other encoding only a title
/// can hold more than ASCII, so stray bytes are replaced. NumPy's files are written out as text.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>> {
    let units = |size: usize, big_endian: bool| {
        bytes.chunks_exact(size).map(move |unit| {
            let fold = |value: u32, &byte: &u8| value << 8 | u32::from(byte);
            if big_endian { unit.iter().fold(0, fold) } else { unit.iter().rev().fold(0, fold) }
        })
    };
    let utf16 = |big_endian| {
        char::decode_utf16(units(2, big_endian).map(|unit| unit as u16)).map(|c| c.unwrap_or('\u{fffd}')).collect()
    };
    let utf32 = |big_endian| units(4, big_endian).map(|unit| char::from_u32(unit).unwrap_or('\u{fffd}')).collect();
    Ok(match bytes {
        [0x93, b'N', b'U', b'M', ..] => npy_text(bytes)?.into(),
        [b'P', b'K', 3, 4, ..] => npz_text(bytes)?.into(),
        [b'M', b'A', b'T', b'L', b'A', b'B', b' ', _, b'.', b'0' | b'3', b' ', b'M', b'A', b'T', ..] => {
            return Err(invalid!("rows", "This is one of Matlab's binary files. Save the matrix with writematrix."));
        }
        [0x1f, 0x8b, ..] => return Err(invalid!("rows", "This file is compressed with gzip. Unpack it first.")),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            return Err(invalid!("rows", "This is a spreadsheet or an archive, not text. Save the matrix as CSV."));
        }
        [b'%', b'P', b'D', b'F', ..] | [0x89, b'P', b'N', b'G', ..] => {
            return Err(invalid!("rows", "This is a binary file, not text. Save the matrix as CSV or plain rows."));
        }
        [0xff, 0xfe, 0, 0, ..] | [1..=255, 0, 0, 0, ..] => Cow::Owned(utf32(false)),
        [0, 0, ..] => Cow::Owned(utf32(true)),
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => Cow::Owned(utf16(false)),
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => Cow::Owned(utf16(true)),
        _ => String::from_utf8_lossy(bytes),
    })
}
