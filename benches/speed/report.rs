//! Taking figures fairly, and printing them as Markdown.

use std::time::Instant;

pub fn seconds(work: impl FnOnce()) -> f64 {
    let began = Instant::now();
    work();
    began.elapsed().as_secs_f64()
}

/// The median for each of `subjects`. They take turns, so that a busy moment falls on all alike.
pub fn medians<T>(subjects: &mut [T], rounds: usize, mut measure: impl FnMut(&mut T) -> f64) -> Vec<f64> {
    let mut figures = vec![Vec::new(); subjects.len()];
    for _ in 0..rounds {
        figures.iter_mut().zip(&mut *subjects).for_each(|(own, subject)| own.push(measure(subject)));
    }
    figures.iter_mut().map(|own| *own.select_nth_unstable_by(rounds / 2, f64::total_cmp).1).collect()
}

pub fn heads<'a>(heads: impl IntoIterator<Item = &'a str>) {
    let heads: Vec<_> = heads.into_iter().collect();
    println!("| | {} |\n|---|{}", heads.join(" | "), "---|".repeat(heads.len()));
}

pub fn row(name: &str, figures: &[f64]) {
    let shown = |figure: &f64| format!("{figure:.*}", usize::from(*figure < 100.0 && figure.fract() != 0.0));
    println!("| {name} | {} |", figures.iter().map(shown).collect::<Vec<_>>().join(" | "));
}

pub fn at_least(what: &str, figure: f64, target: f64) {
    println!("- {what}: {figure:.2} (at least {target}: {})", verdict(figure >= target));
}

pub fn at_most(what: &str, figure: f64, target: f64) {
    println!("- {what}: {figure:.2} (at most {target}: {})", verdict(figure <= target));
}

fn verdict(met: bool) -> &'static str {
    if met { "met" } else { "MISSED" }
}

pub fn least(figures: impl IntoIterator<Item = f64>) -> f64 {
    figures.into_iter().fold(f64::INFINITY, f64::min)
}

pub fn most(figures: impl IntoIterator<Item = f64>) -> f64 {
    figures.into_iter().fold(0.0, f64::max)
}
