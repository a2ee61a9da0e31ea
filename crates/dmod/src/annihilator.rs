//! Ann f^s by Briançon and Maisonobe: eliminate ∂t from ⟨s + f·∂t, ∂ᵢ + fᵢ·∂t⟩.

use holonome_core::internal::{Entrant, Racing};
use holonome_field::{Control, Field, Result};
use holonome_groebner::internal::{BasisInternals, MonomialSeries, StrategyHints};
use holonome_groebner::{GroebnerBasis, HilbertSeries, Ideal, Strategy};
use holonome_poly::{Monomial, PolyRing, Polynomial};

use crate::logarithmic::{VectorField, with_multipliers};
use crate::rings::{operator_ring, require_function};
use crate::setting::OperatorRings;

/// A homogeneous run, and selection by sugar.
///
/// The homogeneous run knows its Hilbert series, and is the faster on most hard inputs. But it must
/// complete the basis of the homogenized ideal, and where no positive weights come near making f
/// homogeneous, as for x·(x·y + 1)², that basis goes on for hundreds of degrees after the affine
/// one is done. Sugar has no such tail.
const SELECTIONS: [Entrant; 2] = [Entrant::after(0, 3), Entrant::after(4, 1)];

impl<F: Field> OperatorRings<F> {
    /// The generators are a basis with leading terms ∂ᵢ and s for another order, which gives the
    /// Hilbert series of the homogenized ideal.
    fn homogeneous_strategy(&self) -> Strategy {
        let weights = &self.pbw_weights;
        let exponents = (0..self.count).map(|j| self.layout.pbw_exponent(j));
        let leads = self.layout.derivations().into_iter().chain(exponents);
        let series = HilbertSeries::of(
            leads.map(|v| Monomial::one(weights.len()).with(v, 1)).collect(),
            weights,
        );
        Strategy::new().grading(weights.clone()).homogenize(true).hilbert_series(series)
    }

    fn sugar_strategy(&self) -> Strategy {
        Strategy::new().grading(self.pbw_weights.clone()).homogenize(false)
    }

    /// The ideal of the PBW algebra, with the operators of first order among its generators.
    pub(crate) fn pbw_ideal(
        &self,
        polynomials: &[Polynomial<F>],
        for_syzygies: Strategy,
        control: &Control,
    ) -> Result<Ideal<F>> {
        let mut generators = self.pbw_generators(&self.pbw, polynomials)?;
        if let [f] = polynomials {
            generators.extend(self.pbw.import_all(&first_order(
                f,
                &self.operators,
                for_syzygies,
                control,
            )?)?);
        }
        Ideal::new(&self.pbw, generators)
    }

    /// The first result of `run`, as the strategies for the ideal of the PBW algebra race.
    pub(crate) fn in_fastest_strategy<T: Send>(
        &self,
        ideal: &Ideal<F>,
        control: &Control,
        run: impl Fn(Strategy, &Control) -> Result<T> + Sync,
    ) -> Result<T> {
        let is_graded = ideal.generators().iter().all(|g| g.initial_form(&self.pbw_weights) == *g);
        let strategies = [self.homogeneous_strategy(), self.sugar_strategy()];
        control.race(&SELECTIONS[..if is_graded { 1 } else { 2 }], |number, control| {
            run(strategies[number].clone(), control)
        })
    }

    pub(crate) fn annihilator(
        &self,
        polynomials: &[Polynomial<F>],
        control: &Control,
    ) -> Result<GroebnerBasis<F>> {
        let control = &control.stage("annihilator");
        let ideal = self.pbw_ideal(polynomials, Strategy::new(), control)?;
        let basis = self.in_fastest_strategy(&ideal, control, |strategy, control| {
            ideal.basis_with(&strategy.eliminating(self.shifts()), control)
        })?;
        Ok(GroebnerBasis::from_reduced(
            &self.operators,
            self.operators.import_all(basis.elements())?,
            basis.certainty(),
        ))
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
///
/// # Errors
///
/// `Hypothesis::ZeroPolynomial` or `NotCommutative` unless `f` is a nonzero function, and
/// `InvalidName` if a variable is named `s` or like a derivation.
pub fn annihilator(f: &Polynomial, control: &Control) -> Result<GroebnerBasis> {
    require_function(f)?;
    OperatorRings::single(f)?.annihilator(std::slice::from_ref(f), control)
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
///
/// # Errors
///
/// `Hypothesis::ZeroPolynomial` or `NotCommutative` unless `f` is a nonzero function, and
/// `InvalidName` if a variable is named `s` or like a derivation.
pub fn first_order_annihilators(f: &Polynomial, control: &Control) -> Result<Vec<Polynomial>> {
    require_function(f)?;
    first_order(f, &operator_ring(f.ring())?, Strategy::new(), control)
}

pub(crate) fn first_order<F: Field>(
    f: &Polynomial<F>,
    operators: &PolyRing<F>,
    strategy: Strategy,
    control: &Control,
) -> Result<Vec<Polynomial<F>>> {
    as_operators(&with_multipliers(f, strategy, control)?, operators)
}

/// The operators Σ aᵢ·∂ᵢ + a·s of fields with their multipliers, in a ring with the names of `D[s]`.
pub(crate) fn as_operators<F: Field>(
    fields: &[VectorField<F>],
    operators: &PolyRing<F>,
) -> Result<Vec<Polynomial<F>>> {
    let operator = |field: &VectorField<F>| {
        field
            .iter()
            .zip(&operators.variables()[field.len() - 1..])
            .try_fold(operators.zero(), |sum, (a, symbol)| Ok(sum + operators.import(a)? * symbol))
    };
    fields.iter().map(operator).collect()
}
