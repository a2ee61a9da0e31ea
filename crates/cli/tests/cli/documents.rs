//! The commands shown in the README and in docs/ print what is shown.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::{PROGRAM, is_installed, scratch, succeeded, text};

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

pub(crate) fn shell(command: &str, directory: &Path) -> String {
    let path = format!(
        "{}:{}",
        Path::new(PROGRAM).parent().unwrap().display(),
        std::env::var("PATH").unwrap_or_default()
    );
    succeeded(
        Command::new("sh")
            .args(["-c", command])
            .env("PATH", path)
            .current_dir(directory)
            .output()
            .unwrap(),
    )
}

#[test]
fn the_atlas_is_what_the_code_computes() {
    assert!(
        std::fs::read_to_string(root().join("docs/atlas.md")).unwrap() == text(&["atlas"]),
        "run `holonome atlas > docs/atlas.md`"
    );
}

/// In a `console` block, a line `$ command` is followed by its output. A line `…` skips the rest.
#[test]
fn console_blocks_are_true() {
    let pages = std::fs::read_dir(root().join("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .chain([root().join("README.md")]);
    let (directory, mut count) = (scratch("console"), 0);
    for page in pages {
        let _ = std::fs::remove_dir_all(&directory);
        std::fs::create_dir(&directory).unwrap();
        let content = std::fs::read_to_string(&page).unwrap();
        let blocks =
            content.split("```console").skip(1).map(|block| block.split("\n```").next().unwrap());
        for example in blocks.flat_map(|block| block.split("\n$ ").skip(1)) {
            let (command, shown) = example.split_once('\n').unwrap_or((example, ""));
            if command.contains("parallel") && !is_installed("parallel") {
                continue;
            }
            let printed = shell(command, &directory);
            let is_true = shown
                .strip_suffix('…')
                .map_or(printed.trim_end() == shown, |start| printed.starts_with(start));
            assert!(is_true, "{}: `{command}` prints\n{printed}", page.display());
            count += 1;
        }
    }
    assert!(count > 15);
}
