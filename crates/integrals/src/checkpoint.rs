//! A file that keeps what each prime gave, so that a run resumes after a kill.
//!
//! Its first line is `holonome-checkpoint VERSION INPUT`, where INPUT is a checksum of the question. Each
//! further line is a checksum, and then in JSON a step, a prime and its polynomials. A last line that has no end was
//! cut by the kill, and is dropped.

use std::fs::{File, OpenOptions};
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use holonome_core::internal::Map;
use holonome_field::internal::Reducer;
use holonome_field::{Error, Result};
use holonome_poly::internal::Image;

const MAGIC: &str = "holonome-checkpoint";
const VERSION: &str = "1";

type Stored = (String, u64, Vec<Vec<Vec<(Vec<u32>, u32)>>>);

/// By default it keeps nothing.
#[derive(Default)]
pub(crate) struct Checkpoint {
    file: Option<(PathBuf, Mutex<File>)>,
    known: Map<(String, u64), Vec<Image>>,
}

fn checksum(text: &str) -> String {
    format!("{:08x}", crc32fast::hash(text.as_bytes()))
}

fn refusal(path: &Path, cause: impl std::fmt::Display) -> Error {
    Error::InvalidArgument(format!("the checkpoint {} cannot be used: {cause}", path.display()))
}

fn convert<A, B>(
    images: &[Vec<Vec<(A, u32)>>],
    monomial: impl Fn(&A) -> B,
) -> Vec<Vec<Vec<(B, u32)>>> {
    let terms = |terms: &Vec<(A, u32)>| terms.iter().map(|(m, c)| (monomial(m), *c)).collect();
    images.iter().map(|image| image.iter().map(terms).collect()).collect()
}

impl Checkpoint {
    /// Reads the file or starts it. `question` is a text of all that the results depend on.
    pub(crate) fn open(path: &Path, question: &str) -> Result<Self> {
        let (failed, mut bytes) = (|error| refusal(path, error), Vec::new());
        let mut file =
            OpenOptions::new().read(true).append(true).create(true).open(path).map_err(failed)?;
        file.read_to_end(&mut bytes).map_err(failed)?;
        if bytes.is_empty() {
            bytes = format!("{MAGIC} {VERSION} {}\n", checksum(question)).into_bytes();
            file.write_all(&bytes).map_err(failed)?;
        }
        bytes.truncate(bytes.iter().rposition(|&byte| byte == b'\n').map_or(0, |last| last + 1));
        let (text, mut known) = (String::from_utf8_lossy(&bytes), Map::default());
        match text.lines().next().unwrap_or_default().split(' ').collect::<Vec<_>>()[..] {
            [MAGIC, VERSION, input] if input == checksum(question) => {}
            [MAGIC, VERSION, _] => {
                return Err(refusal(path, "it is of another input, or of other flags"));
            }
            [MAGIC, version, ..] => {
                return Err(refusal(
                    path,
                    format!("it has format version {version}, and this release reads {VERSION}"),
                ));
            }
            _ => return Err(refusal(path, "it is damaged, or no checkpoint")),
        }
        for (number, line) in text.lines().enumerate().skip(1) {
            let json = line
                .split_once(' ')
                .filter(|(sum, json)| *sum == checksum(json))
                .map(|(_, json)| json);
            let stored: Option<Stored> = json.and_then(|json| serde_json::from_str(json).ok());
            let (step, prime, images) = stored
                .ok_or_else(|| refusal(path, format!("its line {} is damaged", number + 1)))?;
            known.insert((step, prime), convert(&images, |exponents| exponents[..].into()));
        }
        file.set_len(bytes.len() as u64).map_err(failed)?;
        Ok(Checkpoint { file: Some((path.into(), Mutex::new(file))), known })
    }

    /// What the file has for a step and a prime, or else what `compute` gives.
    pub(crate) fn remember(
        &self,
        step: &str,
        prime: Reducer,
        compute: impl FnOnce() -> Result<Vec<Image>>,
    ) -> Result<Vec<Image>> {
        if let Some(images) = self.known.get(&(step.into(), prime.prime())) {
            return Ok(images.clone());
        }
        let images = compute()?;
        if let Some((path, file)) = &self.file {
            let stored: Stored =
                (step.into(), prime.prime(), convert(&images, |monomial| monomial.to_vec()));
            let json = serde_json::to_string(&stored).map_err(|error| refusal(path, error))?;
            let mut file = file.lock().unwrap_or_else(PoisonError::into_inner);
            file.write_all(format!("{} {json}\n", checksum(&json)).as_bytes())
                .map_err(|error| refusal(path, error))?;
        }
        Ok(images)
    }
}
