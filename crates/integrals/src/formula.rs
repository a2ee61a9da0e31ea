//! Integrands that are sums of products with special functions.

use holonome_field::{Control, Error, Field, Hypothesis, Rational, Result};
use holonome_functors::internal::Names;
use holonome_poly::internal::{Dialect, Form, Function, Node, Reading, Symbol};
use holonome_poly::{Fraction, Polynomial, RationalFunctions};

use crate::connection::{Connection, derivative};
use crate::integrand::{Integrand, as_rational};
use crate::ode::Equation;
use crate::parse::Hyperexponential;
use crate::special::{Special, is_special};

/// The greatest rank of the system of an integrand, and so the most terms.
const MAX_RANK: usize = 256;

/// A sum of terms, each an [`Integrand`] times special functions of rational arguments.
///
/// Those are `log`, `atan`, `sin`, `cos`, `sinh`, `cosh`, `erf`, `erfc`, `airyai`, `airybi`, `besselj(n, z)`
/// and the same for `y`, `i` and `k`, and functions that are given by their equations. Unlike an
/// [`Integrand`], it keeps its constant factors.
///
/// ```
/// use holonome_integrals::{Control, Formula};
/// let formula = Formula::parse("exp(-t*x)*sin(x) + log(x)", &["x", "t"], &[], &[])?;
/// assert_eq!(formula.connection(&Control::new())?.rank(), 4);
/// # Ok::<(), holonome_integrals::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Formula {
    pub(crate) names: Names,
    text: String,
    tree: Node,
    functions: Vec<Equation>,
}

/// One term of a [`Formula`].
#[derive(Clone, Debug)]
pub struct Term {
    /// The syntax of the part before the special functions.
    pub tree: Node,
    /// That part.
    pub plain: Hyperexponential,
    /// The special functions, with repetitions.
    pub specials: Vec<Special>,
}

/// The factors of a term, before they are read.
#[derive(Clone, Default)]
struct Factors {
    plain: Vec<Node>,
    specials: Vec<Special>,
}

fn children(node: &mut Node) -> Vec<&mut Node> {
    match &mut node.form {
        Form::Sum(parts) | Form::Product(parts) | Form::Call(_, parts) => {
            parts.iter_mut().collect()
        }
        Form::Negation(of) | Form::Reciprocal(of) | Form::Derivative { of, .. } => vec![of],
        Form::Power(base, exponent) => vec![base, exponent],
        Form::Number(_) | Form::Symbol(_) => Vec::new(),
    }
}

fn substitute(node: &mut Node, images: &[Node]) {
    match node.form {
        Form::Symbol(Symbol::Variable(variable)) => node.form = images[variable].form.clone(),
        _ => children(node).into_iter().for_each(|child| substitute(child, images)),
    }
}

fn too_many() -> Error {
    Error::InvalidArgument(format!("the integrand needs a system of a rank above {MAX_RANK}"))
}

impl Formula {
    /// `text` with each call of one of the named `functions` in the form that the parser knows.
    pub fn with_numbered_calls(text: &str, functions: &[impl AsRef<str>]) -> String {
        let is_of_name = |c: char| c.is_alphanumeric() || c == '_';
        let replace = |piece: &str| {
            let Some(before) = piece.strip_suffix('(') else { return piece.to_owned() };
            let head = before.trim_end_matches(is_of_name);
            match functions.iter().position(|name| name.as_ref() == &before[head.len()..]) {
                Some(place) => format!("{head}solution({place}, "),
                None => piece.to_owned(),
            }
        };
        text.split_inclusive('(').map(replace).collect()
    }

    /// Reads a formula. Each of the `functions` has a name, and is any solution of its equation.
    ///
    /// # Errors
    ///
    /// `Parse`. Whether the text is in the class shows when it is used.
    pub fn parse(
        text: &str,
        variables: &[impl AsRef<str>],
        parameters: &[String],
        functions: &[(String, Equation)],
    ) -> Result<Self> {
        let coordinates = variables.iter().map(|name| name.as_ref().into()).collect();
        let names = Names { coordinates, parameters: parameters.to_vec() };
        let (called, functions): (Vec<String>, Vec<Equation>) = functions.iter().cloned().unzip();
        let text = Self::with_numbered_calls(text, &called);
        let tree = names.functions()?.syntax(Dialect::Integrand, &text)?;
        Ok(Formula { names, text, tree, functions })
    }

    /// The variables, without the parameters.
    pub fn variables(&self) -> &[String] {
        &self.names.coordinates
    }

    /// The rational functions of the variables and then of the parameters.
    pub fn field(&self) -> Result<RationalFunctions> {
        RationalFunctions::new(self.names.functions()?.names())
    }

    /// The formula at these `images` of its variables and parameters, times `factor`. Those lie in the
    /// field of the `target`.
    #[doc(hidden)]
    pub fn pulled_back(
        &self,
        target: Names,
        images: &[Fraction],
        factor: &Fraction,
    ) -> Result<Self> {
        let ring = target.functions()?;
        let node = |value: &Fraction| {
            let text = format!("({})/({})", value.numerator(), value.denominator());
            ring.syntax(Dialect::Integrand, &text)
        };
        let mut tree = self.tree.clone();
        substitute(&mut tree, &images.iter().map(node).collect::<Result<Vec<_>>>()?);
        tree = Node { form: Form::Product(vec![tree, node(factor)?]), offset: 0 };
        Ok(Formula { names: target, tree, ..self.clone() })
    }

    /// The integrand for the new variable of integration, of which `image` gives the old one.
    #[doc(hidden)]
    pub fn with_change(&self, variable: usize, image: &Fraction) -> Result<Self> {
        let field = self.field()?;
        let images = identity_but(&field, variable, image)?;
        self.pulled_back(self.names.clone(), &images, &derivative(&field, image, variable)?)
    }

    fn read(&self, tree: &Node, control: &Control) -> Result<Hyperexponential> {
        Hyperexponential::read(&self.text, tree, self.names.clone(), control)
    }

    /// The [`Integrand`] that it is, if it has one term and no special function.
    pub fn as_integrand(&self, control: &Control) -> Result<Option<Integrand>> {
        Ok(self.single_term(control)?.map(|term| term.integrand))
    }

    pub(crate) fn single_term(&self, control: &Control) -> Result<Option<Hyperexponential>> {
        Ok(match &self.terms(control)?[..] {
            [only] if only.specials.is_empty() => Some(only.plain.clone()),
            _ => None,
        })
    }

    /// The terms that are not zero.
    #[doc(hidden)]
    pub fn terms(&self, control: &Control) -> Result<Vec<Term>> {
        let mut terms = Vec::new();
        for Factors { mut plain, specials } in self.expanded(&self.tree, control)? {
            plain.push(Node { form: Form::Number(Rational::ONE), offset: 0 });
            let tree = Node { form: Form::Product(plain), offset: 0 };
            let plain = self.read(&tree, control)?;
            if !plain.integrand.numerator.is_zero() {
                terms.push(Term { tree, plain, specials });
            }
        }
        Ok(terms)
    }

    /// Multiplies out as little as is needed.
    fn expanded(&self, node: &Node, control: &Control) -> Result<Vec<Factors>> {
        let alone = |node: &Node| Factors { plain: vec![node.clone()], specials: Vec::new() };
        let outside = match self.read(node, control) {
            Ok(_) => return Ok(vec![alone(node)]),
            Err(outside @ Error::InvalidArgument(_)) => outside,
            Err(other) => return Err(other),
        };
        let minus_one = Node { form: Form::Number(-Rational::ONE), offset: node.offset };
        let factors: Vec<&Node> = match &node.form {
            Form::Sum(parts) => {
                let all = parts.iter().map(|part| self.expanded(part, control));
                return Ok(all.collect::<Result<Vec<_>>>()?.concat());
            }
            Form::Call(function, arguments) if is_special(*function) => {
                let special = self.special(*function, arguments, control)?;
                return Ok(vec![Factors { plain: Vec::new(), specials: vec![special] }]);
            }
            Form::Product(parts) => parts.iter().collect(),
            Form::Negation(of) => vec![&minus_one, of],
            Form::Power(base, exponent) => match self.natural(exponent, control) {
                Some(count @ ..=MAX_RANK) => vec![base; count],
                _ => return Err(outside),
            },
            _ => return Err(outside),
        };

        let mut terms = vec![Factors::default()];
        for factor in factors {
            let others = self.expanded(factor, control)?;
            if terms.len() * others.len() > MAX_RANK {
                return Err(too_many());
            }
            let product = |left: &Factors, right: &Factors| Factors {
                plain: [&left.plain[..], &right.plain].concat(),
                specials: [&left.specials[..], &right.specials].concat(),
            };
            terms = terms.iter().flat_map(|a| others.iter().map(|b| product(a, b))).collect();
        }
        Ok(terms)
    }

    fn natural(&self, node: &Node, control: &Control) -> Option<usize> {
        let number = as_rational(&self.read(node, control).ok()?.fraction?)?;
        number.is_integer().then(|| number.floor().to_u64()?.try_into().ok())?
    }

    fn special(
        &self,
        function: Function,
        arguments: &[Node],
        control: &Control,
    ) -> Result<Special> {
        let refuse = |node: &Node, cause: &str| {
            Error::InvalidArgument(Error::parse(&self.text, node.offset, cause).to_string())
        };
        let rational = |node: &Node| {
            let cause = "a special function needs a rational argument, unless it is a constant that is known to be finite and nonzero";
            self.read(node, control)?.fraction.ok_or_else(|| refuse(node, cause))
        };
        let field = self.field()?;
        let argument = rational(&arguments[arguments.len() - 1])?;
        let mut special = Special { function, index: field.zero(), equation: Vec::new(), argument };
        match arguments {
            [number, _] if function == Function::Solution => {
                let known = self.natural(number, control).and_then(|k| self.functions.get(k));
                let known = known.filter(|equation| equation.order() > 0);
                let cause = "this function has no differential equation";
                special.equation = known.ok_or_else(|| refuse(number, cause))?.coefficients()?;
            }
            [index, _] => {
                special.index = rational(index)?;
                let variables: Vec<usize> = (0..self.names.coordinates.len()).collect();
                if !is_free_of(&special.index, &variables) {
                    return Err(refuse(index, "the order of a Bessel function holds a variable"));
                }
            }
            _ => {}
        }
        if special.matrix(&field).is_err() {
            return Err(refuse(&arguments[0], "this argument is a singular point of its function"));
        }
        Ok(special)
    }

    /// A first-order system that is about the formula. Each term has its own block, whose functions are its
    /// first part without the numerator, times one entry of the system of each special function.
    ///
    /// # Errors
    ///
    /// `InvalidArgument` with the cause if the formula is outside the class.
    pub fn connection(&self, control: &Control) -> Result<Connection> {
        let field = self.field()?;
        let terms = self.terms(control)?;
        if terms.is_empty() {
            return Err(Hypothesis::ZeroPolynomial.into());
        }
        let blocks = |variable: usize| -> Result<Vec<_>> {
            terms.iter().map(|term| term.matrix(&field, variable)).collect()
        };
        let all = (0..self.names.coordinates.len()).map(blocks).collect::<Result<Vec<_>>>()?;
        let sizes: Vec<usize> = all.first().into_iter().flatten().map(Vec::len).collect();
        let rank: usize = sizes.iter().sum();
        if rank > MAX_RANK {
            return Err(too_many());
        }

        let mut start = Vec::new();
        for (term, size) in terms.iter().zip(sizes) {
            start.push(field.element(&term.plain.integrand.numerator)?);
            start.resize(start.len() + size - 1, field.zero());
        }
        let diagonal = |blocks: Vec<Vec<Vec<Fraction>>>| {
            let mut rows = Vec::new();
            for block in blocks {
                let before = vec![field.zero(); rows.len()];
                let after = vec![field.zero(); rank - rows.len() - block.len()];
                rows.extend(block.into_iter().map(|row| [&before[..], &row, &after].concat()));
            }
            rows
        };
        let matrices = all.into_iter().map(diagonal).collect();
        Ok(Connection { names: self.names.clone(), matrices, start })
    }
}

impl Term {
    /// The matrix of the derivation by a variable. The entry of the first special function changes slowest.
    fn matrix(&self, field: &RationalFunctions, variable: usize) -> Result<Vec<Vec<Fraction>>> {
        let mut matrix = vec![vec![self.plain.integrand.logarithmic_derivative(variable)?]];
        for special in &self.specials {
            let slope = derivative(field, &special.argument, variable)?;
            let own = special.matrix(field)?;
            let size = own.len();
            if matrix.len() * size > MAX_RANK {
                return Err(too_many());
            }
            let entry = |i: usize, j: usize| {
                let mut sum = field.zero();
                if i % size == j % size {
                    sum = matrix[i / size][j / size].clone();
                }
                if i / size == j / size {
                    field.add_mul(&mut sum, &slope, &own[i % size][j % size]);
                }
                sum
            };
            let all = 0..matrix.len() * size;
            matrix = all.clone().map(|i| all.clone().map(|j| entry(i, j)).collect()).collect();
        }
        Ok(matrix)
    }

    /// The polynomials on whose zeros the first part may have a pole, a branch point or a corner.
    pub fn divisors(&self) -> impl Iterator<Item = &Polynomial> {
        self.plain.integrand.singular_factors().chain(&self.plain.radicands)
    }
}

pub(crate) fn is_free_of(value: &Fraction, variables: &[usize]) -> bool {
    value.numerator().is_free_of(variables) && value.denominator().is_free_of(variables)
}

/// Each generator of `field`, but for one that has another `image`.
pub(crate) fn identity_but(
    field: &RationalFunctions,
    variable: usize,
    image: &Fraction,
) -> Result<Vec<Fraction>> {
    let own = |(v, x)| if v == variable { Ok(image.clone()) } else { field.element(x) };
    field.ring().variables().iter().enumerate().map(own).collect()
}
