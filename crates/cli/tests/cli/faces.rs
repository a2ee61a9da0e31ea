//! The program's flags, its JSON requests, the library and the C interface give one answer.

use std::ffi::{CStr, CString};

use clap::{CommandFactory, Parser};
use holonome_capi::{HolonomeStatus, holonome_run, holonome_string_free};
use holonome_commands::{Command, Control, Request, Setting, run};
use holonome_testkit::{fixture, texts};

use crate::{assert_fails, piped, succeeded, text};

#[derive(Parser)]
struct Flags {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    setting: Setting,
}

#[allow(unsafe_code, reason = "it calls the C interface")]
fn through_c(request: &str) -> String {
    let (request, mut out) = (CString::new(request).unwrap(), std::ptr::null_mut());
    // SAFETY: the request ends in NUL, and the result is read and freed only after a success.
    unsafe {
        assert_eq!(holonome_run(request.as_ptr(), None, &mut out), HolonomeStatus::Ok);
        let report = CStr::from_ptr(out).to_str().unwrap().to_owned();
        holonome_string_free(out);
        report
    }
}

#[test]
fn all_faces_agree_on_every_command() {
    let released = fixture("version-1/answers");
    let newer = [
        "eliminate x-t^2 y-t^3 --drop t",
        "reduce x^3 --ideal x^2-y --lift",
        "quotient x^2*y --by x --saturate",
        "intersect x --with y",
        "syzygies x dx --weyl",
        "minimal-polynomial x --ideal x^2-2 --char 5",
        "points x^2+y^2-3 x*y-1 --complex --precision 20",
        "radical x^2*y x*y^2",
        "decompose x^2*y x*y^2 --primary",
        "hilbert x*z-y^2",
        "atlas",
        "restrict dx-y dy-x --set y=3 --derived",
        "integrate dx+a*t*x dt+a*x^2/2 --over x --params a",
        "localize x*dx --by x",
        "weyl-closure x*dx-1",
        "de-rham y^2-x^3",
        "solve x*dx+2 --kind rational",
        "gkz --matrix 1,1,1;0,1,2 --beta a,1/2 --params a",
        "pfaffian x*dx^2+dx+x",
        "telescope exp(t*x-x^3) --over x --recurrence --certify",
        "ode t*dt^2+dt-t --theta --singular-points --series 3 --syntax maple",
        "bfunction x*y y^2 --local",
        "jumping-numbers x^2 y^3",
        "multiplier-ideal x^2+y^3 --exponent 9/10",
        "hodge-ideals x^2+y^3 --alpha 1 --level 1",
        "monodromy x^2*y^2+x^5+y^5",
        "lct x^2+y^3 --at 0,0",
        "zeta x^2+y^3 --roots",
        "log-derivations x*y",
        "resolve [x,y] --rank 2",
        "characteristic-cycle x*dx",
        "dual x*dx-1/3",
        "fourier [dx,x] --rank 2 --inverse",
        "ext dx^2 --to dx",
        "local-cohomology x*y --lyubeznik",
        "combine dx-1 --plus dx",
        "annihilator x^2 --alpha a",
        "ode t*dt-e --params e --series 2 --around oo --expand e",
        "contiguity x*dx-a --params a --shift a",
        "feynman 1-2:m 1-2 --legs 1,2 --dimension 4",
        "evaluate dt^2-t --from 0 --initial 1,pi --to 1+I",
        "telescope sin(t*x) --over x --limits x=0..1",
        r#"check {"version":1,"kind":"bfunction","variables":[],"input":"2","roots":{}}"#,
    ];
    let calls: Vec<Vec<&str>> = released
        .iter()
        .map(|row| texts(&row["args"]))
        .chain(newer.map(|call| call.split(' ').collect()))
        .collect();
    for command in Flags::command().get_subcommands() {
        assert!(
            calls.iter().any(|call| call[0] == command.get_name()),
            "no call of {}",
            command.get_name()
        );
    }
    for call in calls {
        let flags = Flags::parse_from([&["holonome"], &call[..]].concat());
        let mut request = Request::new(flags.command);
        request.setting = flags.setting;
        let json = serde_json::to_string(&request).unwrap();
        let expected = serde_json::to_string(&run(&request, &Control::new()).unwrap()).unwrap();
        assert_eq!(text(&[&call[..], &["--json"]].concat()).trim_end(), expected);
        assert_eq!(text(&["request", &json, "--json"]).trim_end(), expected);
        assert_eq!(through_c(&json), expected);
    }
}

#[test]
#[allow(unsafe_code, reason = "it calls the C interface")]
fn all_faces_explain_and_force_routes() {
    let request = r#"{"command": "de-rham", "input": "x*y", "explain": true, "route": "deletion-restriction"}"#;
    let flags = ["--explain", "--route", "deletion-restriction"];
    let printed = text(&[&["de-rham", "x*y", "--json"], &flags[..]].concat());
    assert!(
        printed.contains(r#""route":"deletion-restriction""#)
            && !printed.contains(r#""route":"kunneth""#)
    );
    assert_eq!(through_c(request), printed.trim());
    let job = br#"{"id": 1, "args": ["de-rham", "x*y"]}"#;
    assert!(succeeded(piped(&[&["batch"], &flags[..]].concat(), job)).contains(printed.trim()));

    assert_fails(piped(&["de-rham", "x", "--route=kunneth"], b""), 2, "does not apply");
    let declined = cr#"{"command": "de-rham", "input": "x", "route": "kunneth"}"#;
    // SAFETY: the request ends in NUL, and a failure writes no result.
    let status = unsafe { holonome_run(declined.as_ptr(), None, &mut std::ptr::null_mut()) };
    assert_eq!(status, HolonomeStatus::Hypothesis);
}
