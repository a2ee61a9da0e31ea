//! The texts of a large basis, on several threads.

use holonome_core::internal::ControlResources;
use holonome_field::Control;
use holonome_poly::Notation;

use super::element::Element;
use super::item::Item;

/// Each thread writes about this many terms at a time. Fewer are not worth starting it.
const TERMS_PER_THREAD: usize = 100_000;

/// `None` unless `items` are polynomials, and long enough for these `threads`.
pub(super) fn in_parallel(
    items: &[Item],
    notation: Notation,
    threads: usize,
) -> Option<impl Iterator<Item = String>> {
    let elements =
        items.iter().map(|item| if let Item::Polynomial(p) = item { Some(p) } else { None });
    let elements: Vec<&Element> = elements.collect::<Option<_>>()?;
    let rounds = elements.iter().map(|p| p.length()).sum::<usize>() / (TERMS_PER_THREAD * threads);
    let size = elements.len().div_ceil(Some(rounds).filter(|&rounds| rounds > 0 && threads > 1)?);
    let control = Control::new().with_threads(threads);
    Some((0..elements.len()).step_by(size).flat_map(move |start| {
        let part = &elements[start..elements.len().min(start + size)];
        control.map_each(part, |p| p.format(notation))
    }))
}
