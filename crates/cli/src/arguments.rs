//! The command line.

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, Parser, Subcommand, ValueEnum};
use holonome_poly::{PolyRing, Rational, Rationals};

/// Bernstein–Sato polynomials, D-modules and Gröbner bases.
#[derive(Debug, Parser)]
#[command(name = "holonome", version, args_override_self = true)]
#[command(
    after_help = "Example:\n  holonome bfunction 'x^5+x*y^5+y^6'\n\nExit status: 0 done, 2 bad input or a failed hypothesis, 3 a limit was reached."
)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) command: Command,
    #[command(flatten)]
    pub(crate) common: Common,
}

#[derive(Debug, Args)]
#[command(next_help_heading = "Options of every command")]
pub(crate) struct Common {
    /// The variables and their order [default: all names that are not parameters]
    #[arg(long, global = true, value_name = "x,y", value_delimiter = ',', value_parser = name)]
    pub(crate) vars: Option<Vec<String>>,
    /// Parameters; the answer is then given on each stratum of their values
    #[arg(long, global = true, value_name = "a,b", value_delimiter = ',', value_parser = name)]
    pub(crate) params: Vec<String>,
    /// With --params: only a dense open stratum
    #[arg(long, global = true)]
    pub(crate) generic: bool,
    /// Read the input from a file; - is standard input
    #[arg(long, global = true, value_name = "PATH")]
    pub(crate) file: Option<PathBuf>,
    /// Print one JSON object
    #[arg(long, global = true)]
    pub(crate) json: bool,
    /// Print text to paste into another program
    #[arg(long, global = true, value_enum, conflicts_with = "json")]
    pub(crate) format: Option<Format>,
    /// Prove the answer over Q
    #[arg(long, global = true)]
    pub(crate) certify: bool,
    /// Draw other primes and points
    #[arg(long, global = true, value_name = "N", default_value_t = 0)]
    pub(crate) seed: u64,
    /// The most threads to use [default: all cores]
    #[arg(long, global = true, value_name = "N")]
    pub(crate) threads: Option<NonZeroUsize>,
    /// Stop after this time
    #[arg(long, global = true, value_name = "SECONDS", value_parser = seconds)]
    pub(crate) timeout: Option<Duration>,
    /// Stop above this much memory, such as 512M or 4G
    #[arg(long, global = true, value_name = "SIZE", value_parser = size)]
    pub(crate) max_memory: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub(crate) enum Format {
    Latex,
    Singular,
    Macaulay2,
}

#[derive(Debug, Subcommand)]
pub(crate) enum Command {
    #[command(flatten)]
    Compute(Task),
    /// Run many jobs: JSON Lines of {"id": …, "args": […]} in, results out. Limits apply to each job
    #[command(
        after_help = "Example:\n  holonome batch --file jobs.jsonl --timeout 60 --resume done.jsonl >> done.jsonl"
    )]
    Batch {
        /// Skip the ids that this earlier output holds
        #[arg(long, value_name = "PATH")]
        resume: Option<PathBuf>,
    },
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  holonome completions bash")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(Debug, Args)]
pub(crate) struct One {
    /// The polynomial
    #[arg(value_name = "F")]
    pub(crate) f: Option<String>,
}

#[derive(Debug, Args)]
pub(crate) struct Many {
    /// The polynomials or operators; the derivation by x is dx
    #[arg(value_name = "P")]
    pub(crate) all: Vec<String>,
}

#[derive(Debug, Args)]
pub(crate) struct Weighted {
    #[command(flatten)]
    pub(crate) input: Many,
    /// One integer for each variable: dx gets this weight, and x its negative
    #[arg(long, required = true, value_name = "1,1", value_delimiter = ',', value_parser = integer)]
    pub(crate) weights: Vec<i64>,
}

#[derive(Debug, Args)]
pub(crate) struct Bfunction {
    #[command(flatten)]
    pub(crate) input: One,
    /// The local b-function at the origin
    #[arg(long)]
    pub(crate) local: bool,
    /// The local b-function at this point
    #[arg(long, value_name = "1,0", value_delimiter = ',', value_parser = number)]
    pub(crate) at: Option<Vec<Rational>>,
    /// Leave out the factor s+1
    #[arg(long)]
    pub(crate) reduced: bool,
    /// The route
    #[arg(long, value_enum, default_value_t = Route::Auto)]
    pub(crate) method: Route,
    /// Also give P with P·f^(s+1) = b(s)·f^s, for the global b-function
    #[arg(long, conflicts_with_all = ["local", "at"])]
    pub(crate) operator: bool,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub(crate) enum Route {
    Auto,
    Annihilator,
    Initial,
    Oaku,
    OakuElimination,
    Lattice,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub(crate) enum Order {
    Grevlex,
    Deglex,
    Lex,
}

#[derive(Debug, Args)]
pub(crate) struct Groebner {
    #[command(flatten)]
    pub(crate) input: Many,
    /// The monomial order
    #[arg(long, value_enum, default_value_t = Order::Grevlex)]
    pub(crate) order: Order,
    /// The characteristic: 0 or a prime
    #[arg(long = "char", value_name = "P")]
    pub(crate) characteristic: Option<u64>,
    /// Work in the Weyl algebra, with x > y > dx > dy
    #[arg(long, conflicts_with = "relation")]
    pub(crate) weyl: bool,
    /// A relation of a G-algebra, such as 'f*e = e*f - h'; may be repeated
    #[arg(long)]
    pub(crate) relation: Vec<String>,
    /// Take the two-sided ideal
    #[arg(long)]
    pub(crate) two_sided: bool,
}

#[derive(Debug, Args)]
pub(crate) struct Kashiwara {
    #[command(flatten)]
    pub(crate) input: One,
    /// Also give the first such operator that the Gröbner computation meets (Method I)
    #[arg(long)]
    pub(crate) from_basis: bool,
    /// Also give all annihilators up to this total order (Method II)
    #[arg(long, value_name = "ORDER", value_parser = clap::value_parser!(u32).range(..=64))]
    pub(crate) annihilators: Option<u32>,
    /// Also give generators of Ann f^s near the origin
    #[arg(long)]
    pub(crate) generators: bool,
    /// Also give the local b-function, from local cohomology
    #[arg(long)]
    pub(crate) bfunction: bool,
}

#[derive(Debug, Args)]
pub(crate) struct Integral {
    #[command(flatten)]
    pub(crate) input: One,
    /// Generators of the ideal, with commas; may be repeated [default: the derivatives of F]
    #[arg(long, value_name = "P,Q")]
    pub(crate) ideal: Vec<String>,
    /// The highest degree of a relation to search for
    #[arg(long, value_name = "K", default_value_t = 10)]
    pub(crate) max_degree: u32,
    /// Give instead the generalized relations of this degree
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u32).range(1..=64))]
    pub(crate) generalized: Option<u32>,
}

#[derive(Debug, Args)]
pub(crate) struct Verify {
    #[command(flatten)]
    pub(crate) input: One,
    /// The operator P, in the variables, their derivations and s
    #[arg(long, value_name = "P", requires = "bfunction", required_unless_present = "answer")]
    pub(crate) operator: Option<String>,
    /// The polynomial b(s)
    #[arg(long, value_name = "B")]
    pub(crate) bfunction: Option<String>,
    /// Take both from this output of `bfunction --operator --json`
    #[arg(long, value_name = "PATH", conflicts_with_all = ["operator", "bfunction"])]
    pub(crate) answer: Option<PathBuf>,
}

#[derive(Debug, Subcommand)]
pub(crate) enum Task {
    /// The Bernstein–Sato polynomial, global or local
    #[command(
        after_help = "Example:\n  holonome bfunction 'x^3+y^10+a*x*y^7+b*x*y^8' --params a,b --local"
    )]
    Bfunction(Bfunction),
    /// The annihilator of f^s, of f^α, or of f1^s1…fp^sp
    #[command(after_help = "Example:\n  holonome annihilator 'x^2+y^3'")]
    Annihilator {
        #[command(flatten)]
        input: Many,
        /// Give Ann f^α for this rational number
        #[arg(long, value_parser = number)]
        alpha: Option<Rational>,
    },
    /// The multiplicity of one candidate root, with its module and support
    #[command(after_help = "Example:\n  holonome check-root 'x^2+y^3' --root=-5/6")]
    CheckRoot {
        #[command(flatten)]
        input: One,
        /// The candidate
        #[arg(long, value_parser = number)]
        root: Rational,
        /// Test against b(s)/(s+1)
        #[arg(long)]
        reduced: bool,
    },
    /// Every root of the b-function with its holonomic module and support
    #[command(after_help = "Example:\n  holonome modules 'x*z^2+y^3'")]
    Modules {
        #[command(flatten)]
        input: One,
        /// Use b(s)/(s+1)
        #[arg(long)]
        reduced: bool,
    },
    /// The local cohomology solutions for each root of an isolated singularity
    #[command(after_help = "Example:\n  holonome solutions 'x^3+y*z^2+y^7'")]
    Solutions(One),
    /// The stratification of the space by the local b-function
    #[command(after_help = "Example:\n  holonome stratify 'x*z^2+y^3'")]
    Stratify(One),
    /// The Bernstein–Sato ideal of several polynomials
    #[command(after_help = "Example:\n  holonome bs-ideal 'x^2+y^3' 'x^3+y^2'")]
    BsIdeal(Many),
    /// Check P·f^(s+1) = b(s)·f^s by plain differentiation
    #[command(
        after_help = "Example:\n  holonome verify 'x^2' --operator 'dx^2/4' --bfunction '(s+1)*(s+1/2)'"
    )]
    Verify(Verify),
    /// The reduced Gröbner basis, or with --params a comprehensive Gröbner system
    #[command(after_help = "Example:\n  holonome groebner 'x^2+y^2-1' 'x*y-2' --order lex")]
    Groebner(Groebner),
    /// Characteristic variety, dimension, rank and singular locus of a left ideal
    #[command(after_help = "Example:\n  holonome holonomic 'x*(x-1)*dx^2+dx'")]
    Holonomic(Many),
    /// The initial ideal of a left ideal for weights (-w, w)
    #[command(after_help = "Example:\n  holonome initial-ideal 'x*dx-x-2' --weights 1")]
    InitialIdeal(Weighted),
    /// The b-function of a holonomic ideal for weights w
    #[command(after_help = "Example:\n  holonome ideal-bfunction 'x^2*dx^2-2*x*dx+1' --weights 1")]
    IdealBfunction(Weighted),
    /// Milnor and Tjurina numbers, weights and spectrum at the origin
    #[command(after_help = "Example:\n  holonome singularity 'x^3+y^7+x*y^5'")]
    Singularity {
        #[command(flatten)]
        input: One,
        /// Also give standard bases and local cohomology classes
        #[arg(long)]
        bases: bool,
    },
    /// The local b-functions of the μ-constant deformation of a weighted homogeneous polynomial
    #[command(after_help = "Example:\n  holonome family 'x^3+y^10'")]
    Family {
        #[command(flatten)]
        input: One,
        /// Give the global b-functions
        #[arg(long)]
        global: bool,
        /// Leave out the factor s+1
        #[arg(long)]
        reduced: bool,
    },
    /// The tables of the exceptional singularities and of three-parameter families, as Markdown
    #[command(after_help = "Example:\n  holonome atlas")]
    Atlas,
    /// The integral number and a Kashiwara operator of least order
    #[command(after_help = "Example:\n  holonome kashiwara 'x^4*y+y^6+x^5'")]
    Kashiwara(Kashiwara),
    /// Integral dependence over an ideal of the local ring
    #[command(after_help = "Example:\n  holonome integral 'x*y' --ideal 'x^2,y^2'")]
    Integral(Integral),
    /// Whether a polynomial function is tame
    #[command(after_help = "Example:\n  holonome tame 'x^2*y-x' --strata")]
    Tame {
        #[command(flatten)]
        input: One,
        /// Also give the colength of the perturbed Jacobian ideal on every stratum near p = 0
        #[arg(long)]
        strata: bool,
    },
    /// Critical values, values at infinity and the bifurcation set
    #[command(after_help = "Example:\n  holonome bifurcation 'x^2*y^2+2*x*y+x'")]
    Bifurcation(One),
    /// The singularities at infinity of the fibres f = t, with their Milnor numbers
    #[command(after_help = "Example:\n  holonome infinity 'x^2*y^2+x' --bases")]
    Infinity {
        #[command(flatten)]
        input: One,
        /// Also give local cohomology classes as functions of t
        #[arg(long)]
        bases: bool,
    },
}

/// Puts a space before arguments such as `-x^2+y` and `-5/6`, so that they are not taken for flags.
pub(crate) fn protect_minus_signs(
    arguments: impl Iterator<Item = OsString>,
) -> impl Iterator<Item = OsString> {
    arguments.map(|argument| match argument.to_str() {
        Some(text)
            if text.starts_with('-')
                && !text.starts_with("--")
                && !matches!(text, "-" | "-h" | "-V") =>
        {
            format!(" {text}").into()
        }
        _ => argument,
    })
}

/// A name in any spelling that polynomials may use, such as `x(1)` or `\alpha`.
fn name(text: &str) -> Result<String, String> {
    let found = holonome_poly::variables_in(&[text], &[], |_| true);
    let is_alone = |name: &String| {
        PolyRing::new(Rationals, [name])
            .and_then(|ring| Ok(ring.parse(text)? == ring.variable(0)))
            .unwrap_or(false)
    };
    Ok(match found.as_deref() {
        Ok([only]) if is_alone(only) => only.clone(),
        _ => text.trim().to_owned(),
    })
}

fn number(text: &str) -> Result<Rational, String> {
    let value = PolyRing::new(Rationals, [""; 0]).and_then(|ring| ring.parse(text));
    value
        .map(|constant| constant.constant_term())
        .map_err(|_| "expected a rational number, such as -5/6".into())
}

fn integer(text: &str) -> Result<i64, String> {
    text.trim().parse().map_err(|_| "expected an integer".into())
}

fn seconds(text: &str) -> Result<Duration, String> {
    let value =
        text.trim().parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    value.ok_or_else(|| "expected a number of seconds".into())
}

fn size(text: &str) -> Result<usize, String> {
    let (number, unit) =
        text.trim().split_at(text.trim().find(char::is_alphabetic).unwrap_or(text.trim().len()));
    let unit = unit.to_uppercase();
    let power = ["", "K", "M", "G", "T"]
        .iter()
        .position(|&known| known == unit.trim_end_matches('B').trim_end_matches('I'));
    match (number.trim().parse::<f64>(), power) {
        (Ok(number), Some(power)) if number > 0.0 => {
            Ok((number * 1024f64.powi(power as i32)) as usize)
        }
        _ => Err("expected a size, such as 512M or 4G".into()),
    }
}
