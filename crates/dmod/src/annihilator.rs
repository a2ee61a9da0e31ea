//! Ann f^s by Briançon and Maisonobe: eliminate ∂t from ⟨s + f·∂t, ∂ᵢ + fᵢ·∂t⟩.

use holonome_field::{Control, Field, Rational, Result};
use holonome_galgebra::{shift, tensor, weyl};
use holonome_groebner::{GroebnerBasis, HilbertSeries, Ideal, Strategy};
use holonome_poly::{Monomial, MonomialOrder, PolyRing, Polynomial};

use crate::grading::Grading;
use crate::orders::WeylOrder;
use crate::rings::{operator_ring, require_function, with_exponents};
use crate::root::multiplicity;

/// The PBW algebra for some polynomials, with variables x, dx, then s and ∂t for each of them.
#[derive(Debug)]
pub struct Elimination<F: Field> {
    /// Ordered by the ∂t, then as `operators` is.
    pub ring: PolyRing<F>,
    /// `D[s]`, ordered by the s, then by an order that suits the polynomials.
    pub operators: PolyRing<F>,
    /// Of the variables of `ring`.
    pub weights: Vec<i64>,
    /// Of the variables of `operators`.
    pub operator_weights: Vec<i64>,
    n: usize,
}

impl<F: Field> Elimination<F> {
    /// For polynomials in the variables of `base` with this `product`, in whose ring more
    /// variables may follow as parameters.
    pub fn new(base: &PolyRing<F>, product: &Polynomial<F>, exponents: &[String]) -> Result<Self> {
        Self::ordered(base, product, exponents, WeylOrder::Weighted)
    }

    fn ordered(
        base: &PolyRing<F>,
        product: &Polynomial<F>,
        exponents: &[String],
        order: WeylOrder,
    ) -> Result<Self> {
        let (n, count, field) = (base.variable_count(), exponents.len(), base.field());
        let grading = Grading::of(product, n);
        let weyl_block = order.block(product, &grading);
        let block = |first: usize, step: usize| {
            ((0..count).map(|j| first + step * j).collect(), MonomialOrder::GrevLex)
        };
        let operators = with_exponents(base, exponents)?
            .with_order(MonomialOrder::Block(vec![block(2 * n, 1), weyl_block.clone()]))?;
        let taken = PolyRing::new(
            field.clone(),
            operators.names().iter().chain(&product.ring().names()[n..]),
        )?;
        let stem = taken.fresh_name("dt");
        let mut ring = weyl(field.clone(), base.names())?;
        for (j, exponent) in exponents.iter().enumerate() {
            ring = tensor(
                &ring,
                &shift(
                    field.clone(),
                    exponent,
                    &if count == 1 { stem.clone() } else { format!("{stem}{j}") },
                )?,
            )?;
        }
        let ring = ring.with_order(MonomialOrder::Block(vec![
            block(2 * n + 1, 2),
            block(2 * n, 2),
            weyl_block,
        ]))?;
        let weights = [grading.weyl(), [grading.degree + 1, 1].repeat(count)].concat();
        Ok(Elimination {
            ring,
            operators,
            weights,
            operator_weights: [grading.weyl(), vec![grading.degree + 1; count]].concat(),
            n,
        })
    }

    /// For one polynomial without parameters.
    pub fn single(f: &Polynomial<F>) -> Result<Self> {
        Self::new(f.ring(), f, &["s".into()])
    }

    /// The first result of `work` on the setting and Ann f^s, as the orders race. The result must
    /// not depend on the order.
    pub(crate) fn in_fastest_order<T: Send>(
        f: &Polynomial<F>,
        control: &Control,
        work: impl Fn(&Self, GroebnerBasis<F>, &Control) -> Result<T> + Sync,
    ) -> Result<T> {
        control.race(WeylOrder::ALL.len(), |number, control| {
            let setting = Self::ordered(f.ring(), f, &["s".into()], WeylOrder::ALL[number])?;
            work(&setting, setting.annihilator(std::slice::from_ref(f), control)?, control)
        })
    }

    /// The indices of the ∂t.
    pub fn shifts(&self) -> Vec<usize> {
        (2 * self.n + 1..self.ring.variable_count()).step_by(2).collect()
    }

    /// The generators in `target`: [`ring`](Self::ring), perhaps with parameters.
    pub fn generators(
        &self,
        target: &PolyRing<F>,
        polynomials: &[Polynomial<F>],
    ) -> Result<Vec<Polynomial<F>>> {
        let mut generators: Vec<_> =
            (self.n..2 * self.n).map(|derivation| target.variable(derivation)).collect();
        for (f, dt) in target.import_all(polynomials)?.iter().zip(self.shifts()) {
            (0..self.n).for_each(|i| {
                generators[i] = &generators[i] + f.derivative(i) * target.variable(dt)
            });
            generators.push(target.variable(dt - 1) + f * target.variable(dt));
        }
        Ok(generators)
    }

    /// Two ways of selecting pairs, either of which can be many times faster: homogeneously, and
    /// by sugar. The generators are a basis with leading terms ∂ᵢ and s for another order,
    /// so the homogeneous run knows its Hilbert series.
    fn strategy(&self, number: usize) -> Strategy {
        let strategy = Strategy::new().grading(self.weights.clone()).eliminating(self.shifts());
        if number == 1 {
            return strategy.homogenize(false);
        }
        let leads = (self.n..2 * self.n).chain(self.shifts().into_iter().map(|dt| dt - 1));
        strategy.homogenize(true).hilbert_series(HilbertSeries::of(
            leads.map(|v| Monomial::one(self.weights.len()).with(v, 1)).collect(),
            &self.weights,
        ))
    }

    pub(crate) fn annihilator(
        &self,
        polynomials: &[Polynomial<F>],
        control: &Control,
    ) -> Result<GroebnerBasis<F>> {
        let control = &control.stage("annihilator");
        let mut generators = self.generators(&self.ring, polynomials)?;
        if let [f] = polynomials {
            generators.extend(self.ring.import_all(&first_order(f, &self.operators, control)?)?);
        }
        let ideal = Ideal::new(&self.ring, generators)?;
        let basis =
            control.race(2, |number, control| ideal.basis_with(&self.strategy(number), control))?;
        Ok(GroebnerBasis::from_reduced(
            &self.operators,
            self.operators.import_all(basis.elements())?,
            basis.certainty(),
        ))
    }

    /// The basis of an ideal of D[s], for generators from any ring with these names.
    pub fn basis(
        &self,
        generators: &[Polynomial<F>],
        control: &Control,
    ) -> Result<GroebnerBasis<F>> {
        Ideal::import(&self.operators, generators)?.basis_with(&self.operator_strategy(), control)
    }

    pub(crate) fn operator_strategy(&self) -> Strategy {
        Strategy::new().grading(self.operator_weights.clone()).homogenize(false)
    }
}

/// The left ideal Ann f^s of `D[s]`. The order of its ring compares the degree in `s` first.
///
/// ```
/// use holonome_dmod::{Control, PolyRing, Rationals, annihilator};
/// let f = PolyRing::new(Rationals, ["x"])?.parse("x^3")?;
/// assert_eq!(annihilator(&f, &Control::new())?.elements()[0].to_string(), "s-1/3*x*dx");
/// # Ok::<(), holonome_dmod::Error>(())
/// ```
pub fn annihilator(f: &Polynomial, control: &Control) -> Result<GroebnerBasis> {
    require_function(f)?;
    Elimination::single(f)?.annihilator(std::slice::from_ref(f), control)
}

/// Generators of the operators `a₀·s + Σ aᵢ·∂ᵢ` that kill `f^s`, from the syzygies of `f` and its
/// derivatives. They belong to [`operator_ring`].
///
/// ```
/// use holonome_dmod::{Control, PolyRing, Rationals, first_order_annihilators};
/// let f = PolyRing::new(Rationals, ["x", "y"])?.parse("x^2 + y^3")?;
/// let found = first_order_annihilators(&f, &Control::new())?;
/// assert!(found.iter().any(|p| p.primitive().to_string() == "3*x*dx+2*y*dy-6*s"));
/// # Ok::<(), holonome_dmod::Error>(())
/// ```
pub fn first_order_annihilators(f: &Polynomial, control: &Control) -> Result<Vec<Polynomial>> {
    require_function(f)?;
    first_order(f, &operator_ring(f.ring())?, control)
}

pub(crate) fn first_order<F: Field>(
    f: &Polynomial<F>,
    operators: &PolyRing<F>,
    control: &Control,
) -> Result<Vec<Polynomial<F>>> {
    let syzygies =
        Ideal::new(f.ring(), f.gradient().into_iter().chain([f.clone()]))?.syzygies(control)?;
    let symbols = &operators.variables()[f.ring().variable_count()..];
    let operator = |syzygy: &Vec<Polynomial<F>>| {
        syzygy
            .iter()
            .zip(symbols)
            .try_fold(operators.zero(), |sum, (a, symbol)| Ok(sum + operators.import(a)? * symbol))
    };
    syzygies.generators().iter().map(operator).collect()
}

/// The left ideal Ann f^α of the Weyl algebra, for any rational α.
///
/// Putting s = α into Ann f^s is enough unless some α − k with k ≥ 1 is a root of the
/// b-function. For the least such root α₀, the answer is all P with P·f^k in Ann f^α₀.
///
/// ```
/// use holonome_dmod::{Control, PolyRing, Rationals, annihilator_of_power};
/// let f = PolyRing::new(Rationals, ["x"])?.parse("x")?;
/// assert_eq!(format!("{:?}", annihilator_of_power(&f, &1.into(), &Control::new())?.elements()), "[dx^2, x*dx-1]");
/// # Ok::<(), holonome_dmod::Error>(())
/// ```
pub fn annihilator_of_power(
    f: &Polynomial,
    alpha: &Rational,
    control: &Control,
) -> Result<GroebnerBasis> {
    require_function(f)?;
    let (setting, n) = (Elimination::single(f)?, f.ring().variable_count());
    let generic = setting.annihilator(std::slice::from_ref(f), control)?;
    // All roots lie in (−n, 0), apart from −1 when n = 1.
    let lowest = alpha - Rational::from(alpha.floor()) - Rational::from(n);
    let mut start = alpha.clone();
    for candidate in
        (0..n).map(|k| &lowest + Rational::from(k)).take_while(|candidate| candidate < alpha)
    {
        if multiplicity(&setting, &generic, f, &candidate, crate::Form::Full, control)? > 0 {
            start = candidate;
            break;
        }
    }
    let ring = weyl(*f.field(), f.ring().names())?;
    let specialized = generic
        .elements()
        .iter()
        .map(|g| ring.import(&g.substitute(2 * n, &g.ring().constant(start.clone()))?));
    let mut basis = Ideal::new(&ring, specialized.collect::<Result<Vec<_>>>()?)?.basis(control)?;
    while start < *alpha {
        basis = basis
            .ideal()
            .quotient_by(&ring.import(f)?, &control.stage("annihilator of a power"))?;
        start = start + Rational::ONE;
    }
    Ok(basis)
}
