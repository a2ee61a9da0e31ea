use std::process::Command;

use holonome_testkit::{output_of, singular};

use crate::{assert_fails, is_installed, piped, scratch, text};

const CALLS: [&[&str]; 11] = [
    &["bfunction", "α^2+x_1^3/2", "--operator"],
    &["bfunction", "x^3+y^7+a*x*y^5+b", "--params", "a,b"],
    &["annihilator", "p^2*size+deg^2"],
    &["check-root", "x^2+a*y^3", "--params", "a", "--root=-5/6"],
    &["groebner", "x^2-y", "x*y-1/3", "--order", "deglex", "--char", "7"],
    &["groebner", "a*dx*x-1", "--weyl", "--params", "a", "--order", "lex"],
    &["family", "x^3+y^10", "--global"],
    &["singularity", "x^3+y^4", "--bases"],
    &["integral", "x*y", "--ideal", "x^2,y^2"],
    &["bifurcation", "x^2*y^2+2*x*y+x"],
    &["holonomic", "x*dx^2+dx"],
];

fn printed(call: &[&str], format: &str) -> String {
    text(&[call, &["--format", format]].concat())
}

#[test]
fn singular_reads_what_we_print() {
    for call in CALLS {
        singular(&printed(call, "singular"))
            .inspect(|lines| assert!(lines.is_empty(), "{lines:?}"));
    }
    let sl2 = [
        "groebner",
        "e^2",
        "--two-sided",
        "--relation=f*e=e*f-h",
        "--relation=h*e=e*h+2*e",
        "--relation=h*f=f*h-2*f",
    ];
    let checks = [
        (
            printed(&sl2, "singular"),
            "size(reduce(twostd(ideal(resultInput)), std(resultBasis))); vdim(std(resultBasis));",
            // The simple modules of dimensions 1 and 2 remain.
            ["0", "5"],
        ),
        (
            printed(&["bfunction", "x^2+y^3"], "singular"),
            "subst(resultBfunction, s, -1); resultLogCanonicalThreshold;",
            ["0", "5/6"],
        ),
        (
            printed(&["annihilator", "x^3"], "singular"),
            "dx*x - x*dx; size(reduce(x*dx - 3*s, std(resultBasis)));",
            ["1", "0"],
        ),
    ];
    for (script, questions, expected) in checks {
        singular(&(script + questions)).inspect(|lines| assert_eq!(lines[..], expected));
    }
}

#[test]
fn macaulay2_gets_a_ring_and_valid_names() {
    let script = printed(&["annihilator", "x_1*α"], "macaulay2");
    assert!(script.starts_with("holonomeRing = QQ[alpha,x1,dalpha,dx1,s, WeylAlgebra => {alpha => dalpha, x1 => dx1}];\n"), "{script}");
}

#[test]
fn latex_compiles() {
    let body: String = CALLS.iter().map(|call| printed(call, "latex")).collect();
    assert!(body.is_ascii() && body.contains(r"\frac{1}{2} x_{1}^{3}+\alpha^{2}"));
    if is_installed("latex") {
        std::fs::write(
            scratch("all.tex"),
            format!("\\documentclass{{article}}\\begin{{document}}\n{body}\\end{{document}}\n"),
        )
        .unwrap();
        let output = Command::new("latex")
            .args(["-halt-on-error", "all.tex"])
            .current_dir(scratch(""))
            .output()
            .unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
    }
}

/// Names that are words of either program, or of our own scripts, or clash once they are respelled.
const HOSTILE: &str = "dd,do,chi,pi,zeta,Gamma,atan2,log1p,expm1,quotient1,o1,oo,ii,exit,quit,ring,std,ds,dp,Dp,resultBasis,resultStrata1,holonomeRing,_x,x_1,x1_,s_,exitVar,α,alpha,é";

#[test]
fn no_name_becomes_code_and_large_numbers_fit() {
    let sum = HOSTILE.replace(',', "+");
    let terms = HOSTILE.split(',').count();
    let calls: [(&[&str], usize); 5] = [
        (&["groebner", &sum, "--vars", HOSTILE], terms),
        (&["groebner", "d*dd*o*do+p*dp+1", "--weyl", "--vars", "d,o,p"], 3),
        (&["groebner", "x^16777215*y^40000+x+1"], 3),
        (&["groebner", "2*x+y+1", "--char", "18446744073709551557"], 3),
        (&["groebner", "x^40000*dx+2", "--weyl", "--char", "2147483647"], 2),
    ];
    for (call, terms) in calls {
        singular(&(printed(call, "singular") + "size(resultBasis[1]);"))
            .inspect(|lines| assert_eq!(lines[..], [terms.to_string()]));
        macaulay2(&(printed(call, "macaulay2") + "print(#terms(resultBasis#0))"))
            .inspect(|output| assert_eq!(output.trim(), terms.to_string()));
    }
    let call = ["groebner", "dx", "--weyl", "--char", "4294967311", "--format", "singular"];
    assert_fails(piped(&call, b""), 2, "Singular has no non-commutative ring");
}

fn macaulay2(script: &str) -> Option<String> {
    output_of(&["M2", "--script", "/dev/stdin"], script)
}

#[test]
fn macaulay2_reads_what_we_print() {
    let all: String = CALLS.iter().map(|call| printed(call, "macaulay2")).collect();
    let last = printed(&["bfunction", "s_^2+y^3"], "macaulay2");
    let question =
        "print toString factor resultBfunction; print(#support(resultBfunction*resultInput))";
    macaulay2(&(all + &last + question))
        .inspect(|output| assert!(output.contains("+7)") && output.ends_with("3\n"), "{output}"));
}
