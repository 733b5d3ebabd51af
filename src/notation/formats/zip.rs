//! As much of the zip format as NumPy's `.npz` uses. The `zip` crate would add more to the page than all readers do.

use crate::base::error::{Error, Result, invalid};
use miniz_oxide::inflate::decompress_to_vec_with_limit;
use std::borrow::Cow;

/// A file in an archive.
pub struct Member<'a> {
    pub name: &'a [u8],
    /// Unpacked, as the archive declares it.
    pub size: u64,
    packed: &'a [u8],
    is_deflated: bool,
    checksum: u64,
}

/// The little-endian number of `width` bytes at a place.
pub fn little(bytes: &[u8], at: usize, width: usize) -> Option<u64> {
    Some(bytes.get(at..)?.get(..width)?.iter().rev().fold(0, |value, &byte| value << 8 | u64::from(byte)))
}

fn damaged() -> Error {
    invalid!("rows", "This archive is damaged or cut off. Save it again.")
}

fn slice(bytes: &[u8], start: u64, length: u64) -> Option<&[u8]> {
    bytes.get(usize::try_from(start).ok()?..)?.get(..usize::try_from(length).ok()?)
}

/// The member that an entry of the directory describes, and the entries after it.
fn member<'a>(archive: &'a [u8], entry: &'a [u8]) -> Option<(Member<'a>, &'a [u8])> {
    let [name, extra, comment] = [little(entry, 28, 2)?, little(entry, 30, 2)?, little(entry, 32, 2)?];
    // What does not fit 32 bits stands in an extra field, in this order.
    let mut wide = slice(entry, 46 + name, extra)?.get(4..).unwrap_or_default().chunks(8);
    let mut field = |at| {
        little(entry, at, 4)
            .and_then(|value| if value < u32::MAX.into() { Some(value) } else { little(wide.next()?, 0, 8) })
    };
    let (size, packed, start) = (field(24)?, field(20)?, field(42)?);
    let local = slice(archive, start, 30)?;
    let member = Member {
        name: slice(entry, 46, name)?,
        size,
        packed: slice(archive, start + 30 + little(local, 26, 2)? + little(local, 28, 2)?, packed)?,
        is_deflated: little(entry, 10, 2)? != 0,
        checksum: little(entry, 16, 4)?,
    };
    Some((member, entry.get((46 + name + extra + comment) as usize..)?))
}

pub fn members(archive: &[u8]) -> Result<Vec<Member<'_>>> {
    let end = archive.windows(4).rposition(|mark| mark == b"PK\x05\x06").ok_or_else(damaged)?;
    let directory = little(archive, end + 16, 4).and_then(|start| archive.get(start as usize..));
    let (mut entries, mut members) = (directory.ok_or_else(damaged)?, Vec::new());
    while entries.starts_with(b"PK\x01\x02") {
        let next;
        (next, entries) = member(archive, entries).ok_or_else(damaged)?;
        members.push(next);
    }
    // Members that share their bytes would be read over and over.
    let packed: u64 = members.iter().map(|member| member.packed.len() as u64).sum();
    if packed > archive.len() as u64 || members.is_empty() { Err(damaged()) } else { Ok(members) }
}

fn crc32(bytes: &[u8]) -> u64 {
    let table: Vec<u32> =
        (0..256).map(|byte| (0..8).fold(byte, |crc, _| crc >> 1 ^ ((crc & 1) * 0xedb8_8320))).collect();
    let mut crc = u32::MAX;
    for &byte in bytes {
        crc = crc >> 8 ^ table[usize::from(crc as u8 ^ byte)];
    }
    (!crc).into()
}

impl<'a> Member<'a> {
    /// Up to this many of its first bytes, unchecked.
    pub fn start(&self, most: usize) -> Cow<'a, [u8]> {
        match self.is_deflated {
            true => decompress_to_vec_with_limit(self.packed, most).unwrap_or_else(|cut| cut.output).into(),
            false => self.packed.into(),
        }
    }

    /// It takes no more room than `size`, which the caller has checked.
    pub fn contents(&self) -> Result<Cow<'a, [u8]>> {
        let bytes = self.start(self.size as usize);
        if bytes.len() as u64 == self.size && crc32(&bytes) == self.checksum { Ok(bytes) } else { Err(damaged()) }
    }
}
