//! Equations, pasted rings, differential equations and integrands, as people write them.

use holonome_testkit::output_of;
use serde_json::{Value, json};

use crate::{answer, assert_refused};

fn request(command: &str, input: impl Into<Value>, flags: &Value) -> Value {
    let mut request = if flags.is_null() { json!({}) } else { flags.clone() };
    request["command"] = command.into();
    request["input"] = input.into();
    request
}

#[track_caller]
fn assert_all_mean(command: &str, flags: &Value, meant: &str, inputs: &[&str]) {
    let expected = answer(request(command, meant, flags));
    for &input in inputs {
        assert_eq!(answer(request(command, input, flags)), expected, "{input}");
    }
}

#[track_caller]
fn assert_all_refused(command: &str, flags: &Value, cause: &str, inputs: &[&str]) {
    inputs.iter().for_each(|&input| assert_refused(request(command, input, flags), cause));
}

const PLAIN: &Value = &Value::Null;

#[test]
fn equations_are_differences() {
    let circle = [
        "{x^2 + y^2 == 1, x y == 2}",
        "[Eq(x**2 + y**2, 1), Eq(x*y, 2)]",
        "x^2+y^2 = 1\n2 = x*y",
        "eq1 := x^2+y^2 = 1; eq2 := x*y = 2;",
        "f = x^2+y^2-1, x*y == 2",
        "f(x,y) = x^2+y^2-1 = 0, g = x*y-2",
    ];
    assert_all_mean("groebner", PLAIN, "x^2+y^2-1, x*y-2", &circle);
    assert_all_mean("groebner", PLAIN, "x-t^2, y-t^3", &["x = t^2, y = t^3"]);
    assert_all_mean(
        "groebner",
        PLAIN,
        "x/2-y",
        &[r"\frac{x}{2} = y", r"\left(x\right) = 2y", r"\tilde{f} = x/2-y"],
    );
    assert_all_mean("groebner", PLAIN, "x_1*x_2-1", &["x_1x_2 = 1", r"f_\alpha = x_1x_2-1"]);
    assert_all_mean("groebner", PLAIN, "x-1", &["x = 1", "x == 1"]);
    assert_all_mean("groebner", PLAIN, "u-v^2, u*v-1", &["u = v^2, u*v = 1"]);
    assert_all_mean("groebner", PLAIN, "t^2, t^3", &["u = t^2, v = t^3", "f1 = t^2\nf2 = t^3"]);
    assert_all_mean("groebner", &json!({"vars": ["u", "t"]}), "u-t^2", &["u = t^2"]);
    assert_all_mean("holonomic", PLAIN, "dx-1", &["dx = 1", "L = dx-1", "dx == 1"]);

    let two_readings = [
        "x^2+y^2 = 1, xy = 2",
        "xy = 2",
        "ab = 1, a+b",
        "t = x+y, x*y = 1",
        "a = x^2, a*y-1",
        "f = 0",
        "poly f = x; poly g = f*y;",
        "a = b = c",
    ];
    assert_all_refused("groebner", PLAIN, "ambiguous", &two_readings);
    assert_all_refused("groebner", &json!({"vars": ["x", "y"]}), "ambiguous", &["xy = 2"]);
    assert_all_refused("groebner", PLAIN, "one `=`", &["x^2 = y^2 = 1", "x*(y == 1)"]);
}

#[test]
fn rows_are_not_flattened() {
    for input in [
        json!(["[dt, -1]", "[-t, dt]"]),
        json!(["{dt, -1}", "(-t, dt)"]),
        json!("[[dt, -1], [-t, dt]]"),
        json!("[dt, -1]\n[-t, dt]"),
        json!("[dt, -1; -t, dt]"),
        json!("matrix {{dt, -1}, {-t, dt}}"),
    ] {
        assert_refused(request("holonomic", input, PLAIN), "rows of a matrix");
    }
    let flags = json!({"ideal": ["[x, y]", "[y, z]"]});
    assert_refused(request("reduce", "x", &flags), "rows of a matrix");

    let flat = answer(request("groebner", "x^2, y^2, x*y, x^3", PLAIN));
    for input in [["ideal(x^2, y^2)", "ideal(x*y, x^3)"], ["[x^2, y^2, x*y]", "[x^3, x*y]"]] {
        assert_eq!(answer(request("groebner", input.to_vec(), PLAIN)), flat);
    }
}

#[test]
fn a_pasted_ring_sets_the_flags() {
    let body = "x^2-8*y, y^2+7*x+x*y^3";
    let msolve = "#Reduced Groebner basis data\n#---\n#field characteristic: 7\n#variable order:       y, x\n#monomial order:       graded reverse lexicographical\n#---\n[I]:";
    let older = "#Reduced Groebner basis for input in characteristic 7\n#for variable order y, x\n#w.r.t. grevlex monomial ordering\n[I]:";
    for (script, order) in [
        ("ring r = 7,(y,x),lp; ideal i = I;", "lex"),
        (
            "LIB \"all.lib\";\nring R = (ZZ/7),\n (y, x), (c, Dp(2)); // a ring\noption(redSB);\nideal J = I;",
            "deglex",
        ),
        ("ring r = ZZ/7[y,x]; I", "grevlex"),
        ("R = ZZ/7[y,x]; J = ideal(I)", "grevlex"),
        ("kk = GF 7\nR = kk[y, x, MonomialOrder => Lex] -- a ring\nideal(I)", "lex"),
        (msolve, "grevlex"),
        (older, "grevlex"),
    ] {
        let script =
            script.replace("(I)", &format!("({body})")).replace("[I]", &format!("[{body}]"));
        let script = script.replace(" I", &format!(" {body}"));
        let mut flags = json!({"char": 7, "vars": ["y", "x"], "order": order});
        assert_eq!(
            answer(request("groebner", &*script, PLAIN)),
            answer(request("groebner", body, &flags)),
            "{script}"
        );
        // A flag has the last word, even where it names the default.
        flags["order"] = "grevlex".into();
        let overruled = answer(request("groebner", &*script, &json!({"order": "degrevlex"})));
        assert_eq!(overruled, answer(request("groebner", body, &flags)), "{script}");
        assert_refused(request("annihilator", script, PLAIN), "characteristic 0");
    }

    let ranges = ["ring r = 0,(x(1..2),a,b),dp; x(2)*a-b", "QQ[x_1..x_2, a..b]; x_2*a-b"];
    assert_all_mean("groebner", PLAIN, "QQ[x_1,x_2,a,b]; x_2*a-b", &ranges);
    assert_eq!(
        answer(request("groebner", ranges[0], PLAIN))["variables"],
        json!(["x_1", "x_2", "a", "b"])
    );
    assert_all_mean("bfunction", PLAIN, "x^2+y^3", &["ring r = 0,(x,y),ds; poly f = x2+y3;"]);

    let generic = answer(request("groebner", "a*x-1", &json!({"params": "a", "generic": true})));
    for script in ["ring r = (0,a),x,dp; ideal i = ax-1;", "R = frac(QQ[a])[x]; ideal(a*x-1)"] {
        assert_eq!(answer(request("groebner", script, PLAIN)), generic, "{script}");
    }
    let operators = answer(request("groebner", "dx*x", &json!({"weyl": true})));
    for script in [
        "ring r = 0,(x,Dx),dp; def W = Weyl(); setring W; ideal i = Dx*x;",
        "needsPackage \"Dmodules\"\nW = QQ[x,dx,WeylAlgebra=>{x=>dx}]\nideal(dx*x)",
        "W = makeWA(QQ[x]); ideal(dx*x)",
    ] {
        assert_eq!(answer(request("groebner", script, PLAIN)), operators, "{script}");
    }

    let other_rings = [
        "ring r = 0,(x,y),ds; x",
        "ring r = 0,(x,y),(dp(1),ls(1)); x",
        "ring r = integer,(x,y),dp; 2*x",
        "ring r = (7,a),(x,y),dp; x",
        "ring r = (0,a),x,dp; minpoly = a^2+1; x",
        "R = ZZ[x]; ideal(2*x)",
        "R = QQ[a][x]; ideal(x)",
        "R = QQ[x,y,Degrees=>{1,2}]; ideal(x)",
        "R = QQ[x,y,SkewCommutative=>true]; ideal(x)",
        "#field characteristic: 7\n#monomial order: eliminating first variable\n[x, y]:",
    ];
    assert_all_refused("groebner", PLAIN, "not supported", &other_rings);
    assert_all_refused("groebner", PLAIN, "quotient", &["R = QQ[x,y]/(x^2); ideal(x)"]);
    assert_all_refused("groebner", PLAIN, "prime", &["R = GF(4)[x]; ideal(x)"]);
    assert_all_refused("groebner", PLAIN, "second ring", &["ring r; ring s; x"]);
}

#[test]
fn the_ring_that_singular_prints_is_kept() {
    let expected = answer(request("groebner", "ring r = 7,(y,x),lp; x^2-8*y, y^2-x", PLAIN));
    let script = "ring r = 7,(y,x),lp; r; string(ideal(x^2-8*y, y^2-x)); quit;";
    if let Some(printed) = output_of(&["Singular", "-q"], script) {
        assert_eq!(answer(request("groebner", printed, PLAIN)), expected);
    }
}

#[test]
fn differential_equations_are_operators() {
    let bessel = [
        "t*y'' + y' + t*y = 0",
        "y'' + y'/t = -y",
        "t y''[t] + y'[t] + t y[t] == 0",
        "(t*u′(t))′ + t*u(t)",
        r"t y^{\prime\prime} + y^{(1)} + y t = 0",
        "dt^2+1/t*dt+1",
        "dt^2+t^-1*dt+1",
        "t*dt^2*(1/t)*t+dt+t",
        "1/t*θ^2+t",
        r"\frac{1}{t} \theta^2 + t",
        "(1/t)*theta_t^2+t",
    ];
    assert_all_mean("ode", PLAIN, "t*dt^2+dt+t", &bessel);
    assert_all_mean("ode", PLAIN, "dt^2+1", &["y''+y=0"]);
    assert_all_mean("ode", &json!({"vars": "x"}), "x*dx^2+dx+x", &["xy''+y'+xy=0"]);
    assert_all_mean("holonomic", PLAIN, "dx^2-x", &["y''(x) = x*y(x)"]);
    assert_all_mean("holonomic", PLAIN, "x*dx-x, y*dy*x*dx", &["theta_x-x, θ_y*θ_x"]);
    assert_all_mean("pfaffian", PLAIN, "x_1*dx_1-1, x_2*dx_2-x_2", &["θ_1-1, θ_2-x_2"]);
    let angles = answer(request("holonomic", "theta1*dtheta2", PLAIN));
    assert_eq!(angles["variables"], json!(["theta1", "theta2"]));
    assert_all_mean("solve", PLAIN, "x*dx-1, (1+y)*dy-1", &["dx-1/x, dy-1/(1+y)"]);
    assert_all_mean("weyl-closure", PLAIN, "x*dx-1, x*dy", &["dx-1/x, dy"]);

    assert_all_refused("ode", PLAIN, "homogeneous", &["y'' = t", "y'+y+1"]);
    assert_all_refused("ode", PLAIN, "linear", &["y'*y", "y' = y^2", "y'+1/y", "y''+y^(4)"]);
    assert_all_refused("ode", PLAIN, "--params", &["y''+a*t*y"]);
    assert_all_refused("ode", PLAIN, "derivation too", &["dt*y'"]);
    let two_readings = ["dt/t+1", r"\frac{dt}{t}", "y'(1-t)+y", "dt-θ", "θ^2-1", "dt-1/t(1-t)"];
    assert_all_refused("ode", PLAIN, "ambiguous", &two_readings);
    // These answers depend on the denominator that one multiplies by.
    assert_all_refused("holonomic", PLAIN, "division by a variable", &["dt-1/t"]);
    assert_all_refused("ode", PLAIN, "division by a variable", &["1/dt"]);
}

#[test]
fn integrands_in_every_spelling() {
    let over = &json!({"over": "x"});
    let gaussian = [
        r"e^{-t x^2}\sqrt{x}",
        r"\mathrm{e}^{-t\,x^{2}} \, x^{\frac12}",
        "E^(-t*x^2)*Sqrt[x]",
        "√x exp(−t x²)",
        "Gamma(1/3)*sqrt(x)*exp(-t*x^2)/(2*pi*I)",
        "sqrt(2*Pi*x)*exp(-t*x^2)*log(2)*Beta(1/2,1/3)/sin(pi/3)",
        "x*exp(-t*x^2)*x⁻¹*x^0.5",
        "f(t,x) = sqrt(x)/exp(t*x^2);",
    ];
    assert_all_mean("telescope", over, "x^(1/2)*exp(-t*x^2)", &gaussian);
    assert_all_mean("telescope", over, "t^2*x^(1/2)*exp(-x)", &["t²x^(1/2)*exp(-x)"]);
    let with_parameter = &json!({"over": "x", "params": "a"});
    let scaled = [r"x^a e^{-t x}/\Gamma(a+1)", "exp(I*pi*a)*sin(pi*a)*x^a*exp(-t*x)"];
    assert_all_mean("telescope", with_parameter, "x^a*exp(-t*x)", &scaled);

    let functions = [
        "J0(t*x)",
        "J_0(t*x)",
        "Phi(t*x)",
        "g(t*x)",
        "K (t*x)",
        "j1(t*x)",
        "tan(t*x)",
        "Gamma(t*x)",
    ];
    assert_all_refused("telescope", over, "function", &functions);
    assert_all_refused("groebner", PLAIN, "function", &["J0(x*y)+x", "Phi(x+y)", "g(x+y)-1"]);
    let degenerate =
        ["Gamma(0)*exp(t*x)", "sin(pi)*exp(t*x)", "exp(t*x)/log(1)", "Beta(1/2,-1/2)*exp(t*x)"];
    assert_all_refused("telescope", over, "finite and nonzero", &degenerate);
    assert_all_refused("telescope", over, "--params", &["exp(-pi*t*x^2)", "1/(x^2+t+pi)", "x^t"]);
    let two_readings =
        ["1/(1-x)(1-t*x)", "exp(-x^2/4t)", "t*e^2x", "t*x^-2t", "√x^2*t", "exp(t)/xt"];
    assert_all_refused("telescope", over, "ambiguous", &two_readings);
    // An error shows the text as it was typed.
    assert_refused(request("telescope", "sqrt(x)*exp(t*x)*)", over), "sqrt(x)*exp(t*x)*)");
}

#[test]
fn deep_nesting_is_read_once() {
    let nested =
        |depth| format!("{}x^2*exp(t*x^2){}", "(".repeat(depth), ")^(1/3)*x^(2/3)".repeat(depth));
    assert_eq!(answer(request("telescope", nested(45), &json!({"over": "x"})))["order"], 1);
    for depth in [200, 300] {
        assert_refused(request("telescope", nested(depth), &json!({"over": "x"})), "nested");
    }
    let horner = format!("{}t{}", "(1-2*".repeat(250), "^1)".repeat(250));
    assert_eq!(
        answer(request("telescope", format!("{horner}/x"), &json!({"over": "x"})))["order"],
        1
    );
    assert_eq!(answer(request("ode", format!("{horner}*dt"), PLAIN))["order"], 1);
}

#[test]
fn solving_polynomials_is_pointed_out() {
    let note = |input| answer(request("solve", input, PLAIN))["note"].clone();
    assert!(note("x^2+y^2 = 1, x*y = 2").as_str().unwrap().contains("derivation"));
    assert!(note("x*dx-1").is_null());
}

#[test]
fn several_polynomials_in_one_text_are_an_ideal() {
    let expected = answer(request("bfunction", vec!["x^2", "y^3"], PLAIN));
    for input in ["x^2\ny^3\n", "x^2, y^3", "ideal(x^2, y^3)"] {
        assert_eq!(answer(request("bfunction", input, PLAIN)), expected);
    }
    assert_all_mean("bfunction", PLAIN, "x^2-y^3", &["x^2\n-y^3"]);
    assert_all_refused("bfunction", PLAIN, "commas", &["x^2\n-y^3\nx*y"]);
}
