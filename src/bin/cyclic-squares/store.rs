//! The file of a checkpoint. It is replaced whole or not at all.

use crate::failure::Failure;
use cyclic_squares::Checkpoint;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

pub struct Store {
    pub path: PathBuf,
    pub checkpoint: Checkpoint,
    /// What this run has last written.
    saved: Option<String>,
}

impl Store {
    pub fn open(path: &Path) -> Result<Self, Failure> {
        let checkpoint = match fs::metadata(path) {
            Err(error) if error.kind() == ErrorKind::NotFound => Checkpoint::default(),
            Ok(file) if !file.is_file() => {
                return Err(Failure::refused(format!("{} is no plain file.", path.display())));
            }
            _ => match fs::read(path) {
                Ok(bytes) => {
                    Checkpoint::read(&String::from_utf8_lossy(&bytes)).map_err(|error| untouched(path, error.into()))?
                }
                Err(error) => return Err(Failure::refused(format!("{} cannot be read: {error}.", path.display()))),
            },
        };
        Ok(Self { path: path.into(), checkpoint, saved: None })
    }

    pub fn has_saved(&self) -> bool {
        self.saved.is_some()
    }

    /// Writes nothing until the search has accepted the checkpoint.
    pub fn save(&mut self) -> io::Result<()> {
        let Some(text) = self.checkpoint.text().filter(|text| Some(text) != self.saved.as_ref()) else { return Ok(()) };
        // Through a symbolic link, it is the file behind it that is replaced.
        let path = fs::canonicalize(&self.path).unwrap_or_else(|_| self.path.clone());
        let mut aside = path.clone().into_os_string();
        aside.push(format!(".{}.partial", std::process::id()));
        let write = || {
            let mut file = File::create(&aside)?;
            file.write_all(text.as_bytes())?;
            // A disk may not say that it is full before this.
            file.sync_all()?;
            drop(file);
            fs::rename(&aside, &path)
        };
        write().inspect_err(|_| _ = fs::remove_file(&aside))?;
        self.saved = Some(text);
        Ok(())
    }
}

pub fn untouched(path: &Path, mut failure: Failure) -> Failure {
    failure.message += &format!(" {} is left as it was.", path.display());
    failure
}
