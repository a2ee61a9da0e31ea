use clap::Args;
use holonome_core::internal::{Explaining, Step};
use holonome_field::{Certainty, Error, Rationals, Result};
use holonome_integrals::{Edge, Symanzik, symanzik};
use holonome_poly::{PolyRing, Polynomial};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::input::parts;
use crate::job::{Job, Run};
use crate::report::{Item, Record, Report};
use crate::values::names;

/// The Symanzik polynomials of a Feynman graph, as input for telescope, bfunction and gkz
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome feynman 1-2:1 1-2:1 1-2:1 --legs 1,2 --dimension 2")]
pub struct Feynman {
    /// The edges: two numbers of vertices, and the square of the mass unless it is 0, such as 1-2:m^2
    #[arg(value_name = "EDGE")]
    pub input: Vec<String>,
    /// The vertex of each external momentum. The invariants are t for two legs, s1, s2, s3 for three, and else si and sij
    #[arg(long, value_name = "1,2", value_delimiter = ',')]
    pub legs: Vec<u32>,
    /// Values for some invariants or masses: polynomials in any names
    #[arg(long, value_name = "s1=0,s12=s", value_delimiter = ',')]
    pub set: Vec<String>,
    /// Also give the integrand in this dimension of space-time, such as 2 or 4-2*eps, on the chart where the last variable is 1
    #[arg(long, value_name = "D")]
    pub dimension: Option<String>,
}

fn edge(text: &str) -> Result<Edge> {
    let (ends, mass) = text.split_once(':').unwrap_or((text, "0"));
    let vertex = |text: &str| text.trim().parse().ok();
    let ends = ends.split_once('-').and_then(|(from, to)| Some([vertex(from)?, vertex(to)?]));
    let malformed =
        || Error::InvalidArgument(format!("expected an edge such as 1-2 or 1-2:m^2, not `{text}`"));
    Ok(Edge { ends: ends.ok_or_else(malformed)?, squared_mass: mass.parse()? })
}

/// The exponents of the terms of `p` in its first variables, under a row of ones, as `gkz` reads them.
fn support_matrix(p: &Polynomial, count: usize) -> String {
    let columns = p.coefficients_in(&Vec::from_iter(0..count));
    let row = |entry: &dyn Fn(&[u32]) -> u32| {
        columns
            .iter()
            .map(|(monomial, _)| entry(monomial).to_string())
            .collect::<Vec<_>>()
            .join(",")
    };
    [row(&|_| 1)]
        .into_iter()
        .chain((0..count).map(|v| row(&|monomial| monomial[v])))
        .collect::<Vec<_>>()
        .join(";")
}

impl Run for Feynman {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let texts =
            self.input.iter().flat_map(|text| parts(text, ",\n")).filter(|text| !text.is_empty());
        let edges = texts.map(edge).collect::<Result<Vec<_>>>()?;
        job.control.note_step(Step::new("spanning-forests").exact(), || {
            format!("a graph with {} edges", edges.len())
        });
        let Symanzik { first, second, loops, .. } = symanzik(&edges, &self.legs, job.control)?;
        let second = self.specialized(&second, edges.len())?;
        let first = second.ring().import(&first)?;
        let sum = &first + &second;

        let on_chart = |p: &Polynomial| p.substitute(edges.len() - 1, &p.ring().one());
        let integrand = |dimension: &String| {
            let half = format!("({dimension})/2");
            let of_first: Polynomial = format!("{}-{}*{half}", edges.len(), loops + 1).parse()?;
            let of_second: Polynomial = format!("{loops}*{half}-{}", edges.len()).parse()?;
            Ok::<_, Error>(format!(
                "({})^({of_first})*({})^({of_second})",
                on_chart(&first)?,
                on_chart(&second)?
            ))
        };
        let integrand = self.dimension.as_ref().map(integrand).transpose()?;
        let variables = sum.ring().names().to_vec();
        let matrix = support_matrix(&sum, edges.len());
        let answer = Record::of("first_symanzik", first)
            .with("second_symanzik", second)
            .with("polynomial", sum)
            .with("loops", loops)
            .with("matrix", matrix)
            .with_some("integrand", integrand)
            .with("certainty", Certainty::Proved);
        let mut report = Report::of(answer);
        report.input = Some(Item::list(&self.input));
        report.variables = variables;
        Ok(report)
    }
}

impl Feynman {
    /// `p` with the values of `--set`, in its first `count` variables and the names that are left.
    fn specialized(&self, p: &Polynomial, count: usize) -> Result<Polynomial> {
        let old = p.ring().names();
        let mut images: Vec<Polynomial> = p.ring().variables();
        for text in &self.set {
            let place =
                |name: &str| p.ring().index_of(&names(&[name.into()])[0]).filter(|&v| v >= count);
            let Some((Some(place), value)) =
                text.split_once('=').map(|(name, value)| (place(name), value))
            else {
                return Err(Error::InvalidArgument(format!(
                    "--set expects values of {}",
                    old[count..].join(", ")
                )));
            };
            images[place] = value.parse()?;
        }
        let mut left: Vec<&String> = old[..count].iter().collect();
        for image in &images[count..] {
            for name in image.support().into_iter().map(|v| &image.ring().names()[v]) {
                left.extend((!left[count..].contains(&name)).then_some(name));
            }
        }
        let ring = PolyRing::new(Rationals, left)?;
        p.compose(&ring, &ring.import_all(&images)?)
    }
}
