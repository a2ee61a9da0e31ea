//! No text makes a command panic while it reads its input, its request or a stored answer.
#![no_main]

use std::time::Duration;

use holonome_commands::commands::Reduce;
use holonome_commands::{Control, Report, Request, run};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let _ = (text.parse::<Request>(), text.parse::<Report>());
    for weyl in [false, true] {
        let mut command = Reduce::default();
        (command.input, command.ideal, command.algebra.weyl) =
            (vec![text.into()], vec!["0".into()], weyl);
        let control = Control::new().with_threads(1).with_timeout(Duration::from_secs(1));
        if let Ok(report) = run(&Request::new(command), &control) {
            let mut json = Vec::new();
            report.write_json(&mut json).unwrap();
            assert_eq!(String::from_utf8(json).unwrap().parse(), Ok(report));
        }
    }
});
