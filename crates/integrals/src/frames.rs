//! Connections in other frames, and on lines.

use holonome_field::{Control, Echelon, Error, Field, Result};
use holonome_functors::internal::Names;
use holonome_poly::internal::ModularImage;
use holonome_poly::{Fraction, Polynomial, RationalFunctions};

use crate::connection::{Connection, moved};
use crate::integrand::Integrand;
use crate::pfaffian::Pfaffian;
use crate::telescope::{Options, telescope};

impl Connection {
    /// The system of the function and its derivatives, in a frame of those of the least orders.
    pub fn in_own_derivatives(&self, control: &Control) -> Result<Pfaffian> {
        let (frame, rows) =
            self.independent_derivatives(&self.start, self.matrices.len(), control)?;
        Ok(Pfaffian { frame, connection: self.in_basis(&rows, &[], control)?.0 })
    }

    /// A basis of the derivatives of `start` by the first `count` variables: the operators and their rows.
    pub(crate) fn independent_derivatives(
        &self,
        start: &[Fraction],
        count: usize,
        control: &Control,
    ) -> Result<(Vec<Polynomial>, Vec<Vec<Fraction>>)> {
        let field = self.field()?;
        let ring = self.names.operators()?;
        let mut span = Echelon::new(field.clone());
        let mut found = Vec::new();
        let mut pending = std::collections::VecDeque::from([(ring.one(), start.to_vec())]);
        while let Some((word, row)) = pending.pop_front() {
            if span.insert(row.clone())?.is_some() {
                continue;
            }
            for variable in 0..count {
                let next = ring.variable(self.matrices.len() + variable) * &word;
                pending.push_back((next, self.derive(&field, &row, variable, control)?));
            }
            found.push((word, row));
        }
        Ok(found.into_iter().unzip())
    }

    /// The system for the column whose entries are those of Y, each divided by a function.
    ///
    /// # Errors
    ///
    /// `InvalidArgument` unless there is one for each entry, and none is zero.
    pub fn divided_by(&self, denominators: &[Polynomial], control: &Control) -> Result<Self> {
        let field = self.field()?;
        let row = |(place, below): (usize, &Polynomial)| {
            let inverse = field.inv(&field.element(below)?)?;
            Ok((0..self.rank())
                .map(|k| if k == place { inverse.clone() } else { field.zero() })
                .collect())
        };
        let rows = denominators.iter().enumerate().map(row).collect::<Result<Vec<_>>>()?;
        self.require_frame(rows.len())?;
        Ok(self.in_basis(&rows, &[], control)?.0)
    }

    /// The system on the curve whose coordinates are `images`: polynomials in one variable, and in
    /// parameters after it. They also give the values of the old parameters.
    ///
    /// # Errors
    ///
    /// `NotInvertible` if the whole curve lies in the poles, and `InvalidArgument` unless there is one image
    /// for each variable and parameter.
    pub fn along(&self, images: &[Polynomial]) -> Result<Self> {
        let count = self.matrices.len() + self.names.parameters.len();
        let names = images.first().map_or(&[][..], |image| image.ring().names());
        let (Some((variable, parameters)), true) = (names.split_first(), images.len() == count)
        else {
            return Err(Error::InvalidArgument(format!("a curve needs {count} coordinates")));
        };
        let field = RationalFunctions::new(names)?;
        let point = images.iter().map(|p| field.element(p)).collect::<Result<Vec<_>>>()?;
        let on_curve = |row: &Vec<Fraction>| -> Result<Vec<Fraction>> {
            let value = |p: &Polynomial| p.value_over(&field, &point);
            row.iter()
                .map(|c| field.div(&value(c.numerator())?, &value(c.denominator())?))
                .collect()
        };
        let mut matrix = vec![vec![field.zero(); self.rank()]; self.rank()];
        for (own, image) in self.matrices.iter().zip(images).filter(|(_, p)| p.degree_in(0) > 0) {
            let speed = field.element(&image.derivative(0))?;
            for (sum, row) in matrix.iter_mut().zip(own) {
                field.add_row(sum, &speed, &on_curve(row)?);
            }
        }
        let names = Names { coordinates: vec![variable.clone()], parameters: parameters.to_vec() };
        Ok(Connection { names, matrices: vec![matrix], start: on_curve(&self.start)? })
    }
}

/// The integral of an integrand, and those of its products with rational functions, in one system.
pub(crate) struct Companions {
    /// It is about the integral of the integrand times 1 + Σ zⱼ·mⱼ. The new variables zⱼ come last.
    pub(crate) connection: Connection,
    /// Without the zⱼ.
    pub(crate) left: Names,
    /// The row of the integral itself.
    pub(crate) own: Vec<Fraction>,
    /// The row of each product.
    pub(crate) others: Vec<Vec<Fraction>>,
}

impl Companions {
    pub(crate) fn of(
        integrand: &Integrand,
        multipliers: &[Fraction],
        over: &[impl AsRef<str>],
        options: &Options,
        control: &Control,
    ) -> Result<Self> {
        let old = &integrand.names;
        let left = old.without(&old.places(over.iter().map(AsRef::as_ref))?);
        let stem = old.operators()?.fresh_name("z");
        let markers: Vec<String> = (0..multipliers.len()).map(|j| format!("{stem}{j}")).collect();
        let names = Names { coordinates: [&old.coordinates[..], &markers].concat(), ..old.clone() };
        let field = RationalFunctions::new(names.functions()?.names())?;
        let mut sum = field.one();
        for (marker, multiplier) in markers.iter().zip(multipliers) {
            let z = field.element(&field.ring().variable_named(marker)?)?;
            field.add_mul(&mut sum, &z, &moved(&field, multiplier)?);
        }
        let all = integrand.in_names(names)?.times(&sum, control)?;
        let connection =
            telescope(&all, over, &options.clone().system_only(), control)?.connection(control)?;

        let ring = connection.names.operators()?;
        let mut projection = ring.one();
        let mut others = Vec::new();
        for marker in &markers {
            let derivation = ring.variable_named(&format!("d{marker}"))?;
            others.push(connection.normal_form(&derivation, control)?);
            projection -= ring.variable_named(marker)? * derivation;
        }
        Ok(Companions {
            own: connection.normal_form(&projection, control)?,
            connection,
            left,
            others,
        })
    }
}

/// The system of the integrals of `integrand` times each of the `multipliers`, about the integral of
/// `integrand`. It holds for closed cycles that avoid their poles too.
///
/// ```
/// use holonome_integrals::{Control, Integrand, Options, poly::RationalFunctions, system_of_masters};
/// let airy = Integrand::parse("exp(t*x - x^3/3)", &["x", "t"], &[])?;
/// let field = RationalFunctions::new(["x"])?;
/// let masters = [field.element(&"1".parse()?)?, field.element(&"x".parse()?)?];
/// let found = system_of_masters(&airy, &masters, &["x"], &Options::new(), &Control::new())?;
/// assert_eq!(found.matrices()[0][1][0].to_string(), "t");
/// # Ok::<(), holonome_integrals::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`telescope`], and `InvalidArgument` unless those integrals are independent and give the
/// integral itself and all their derivatives.
pub fn system_of_masters(
    integrand: &Integrand,
    multipliers: &[Fraction],
    over: &[impl AsRef<str>],
    options: &Options,
    control: &Control,
) -> Result<Connection> {
    let Companions { connection, left, own, others } =
        Companions::of(integrand, multipliers, over, options, control)?;
    let framed = Connection { start: own, ..connection }.in_basis(&others, &[], control)?.0;
    let field = RationalFunctions::new(left.functions()?.names())?;
    let rows = [&framed.start]
        .into_iter()
        .chain(framed.matrices[..left.coordinates.len()].iter().flatten());
    let rows = rows.map(|row| row.iter().map(|entry| moved(&field, entry)).collect());
    Ok(Connection::from_rows(left, rows.collect::<Result<_>>()?))
}
