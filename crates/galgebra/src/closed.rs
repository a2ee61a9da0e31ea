//! Products in closed form, for algebras made of independent pairs of variables.

use holonome_field::internal::IntegerInternals;
use holonome_field::{Field, Integer};
use holonome_poly::internal::TermParts;
use holonome_poly::{Monomial, Polynomial, Term};

/// Two variables `low < high` that fail to commute, and commute with all others.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Pair {
    /// `high·low = low·high + central`, for a monomial in central variables.
    Weyl {
        /// The earlier variable.
        low: usize,
        /// The later variable.
        high: usize,
        /// Their commutator.
        central: Monomial,
    },
    /// `high·low = low·high − high·central`.
    Shift {
        /// The earlier variable.
        low: usize,
        /// The later variable.
        high: usize,
        /// The length of the shift.
        central: Monomial,
    },
}

impl Pair {
    /// The pair whose relation is `high·low = product`, if it has a closed form.
    pub(crate) fn recognize<F: Field>(
        low: usize,
        high: usize,
        product: &Polynomial<F>,
    ) -> Option<Pair> {
        let field = product.field();
        let [(_, lead), (tail, sign)] = product.terms() else { return None };
        if *lead != field.one() || tail[low] > 0 {
            None
        } else if *sign == field.one() && tail[high] == 0 {
            Some(Pair::Weyl { low, high, central: tail.clone() })
        } else if *sign == field.neg(&field.one()) && tail[high] == 1 {
            Some(Pair::Shift { low, high, central: tail.with(high, 0) })
        } else {
            None
        }
    }

    /// The low and the high variable, and the central monomial.
    pub fn parts(&self) -> (usize, usize, &Monomial) {
        let (Pair::Weyl { low, high, central } | Pair::Shift { low, high, central }) = self;
        (*low, *high, central)
    }

    /// The coefficients that arise in moving `high^k` past `low^m`, by the power of `central`:
    /// j!·C(k,j)·C(m,j) by Leibniz's rule, or those of (low − k)^m.
    pub fn coefficients(&self, k: u32, m: u32) -> Vec<Integer> {
        let is_weyl = matches!(self, Pair::Weyl { .. });
        let mut all = vec![Integer::ONE];
        for j in 0..if is_weyl { k.min(m) } else { m } {
            let step = if is_weyl { i64::from(k - j) } else { -i64::from(k) };
            all.push(
                (&all[j as usize] * Integer::from(step) * Integer::from(m - j))
                    .div_exact(&(j + 1).into()),
            );
        }
        all
    }
}

/// The terms of `left · right`.
pub(crate) fn multiply<F: Field>(
    field: &F,
    pairs: &[Pair],
    left: &Monomial,
    right: &Monomial,
    emit: &mut dyn FnMut(Monomial, F::Element),
) {
    let mut active = pairs
        .iter()
        .filter(|pair| left[pair.parts().1] > 0 && right[pair.parts().0] > 0)
        .peekable();
    if active.peek().is_none() {
        return emit(left.times(right), field.one());
    }
    let mut terms: Vec<Term<F>> = vec![(left.times(right), field.one())];
    for pair in active {
        let (low, high, central) = pair.parts();
        let count = terms.len();
        for (j, factor) in pair.coefficients(left[high], right[low]).iter().enumerate().skip(1) {
            let factor = field.integer(factor);
            for i in 0..count {
                let mut monomial = terms[(j - 1) * count + i].monomial().times(central);
                monomial[low] -= 1;
                monomial[high] -= u32::from(matches!(pair, Pair::Weyl { .. }));
                terms.push((monomial, field.mul(terms[i].coefficient(), &factor)));
            }
        }
    }
    terms.into_iter().for_each(|(monomial, coefficient)| emit(monomial, coefficient));
}
