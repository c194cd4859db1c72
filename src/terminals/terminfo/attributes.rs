//! The capabilities that set attributes and choose line drawing.

use super::builder::Builder;
use super::fallback::x364;
use crate::ascii::ESC;
use crate::screen::Attrs;
use crate::settings::Switch;
use crate::terminals::ansi::Shift;
use crate::terminals::vdu::{Action, Change, Mode};

/// In the order of `sgr`'s parameters from the second on.
const NAMED: [(&str, Attrs); 7] = [
    ("smul", Attrs::UNDERLINE),
    ("rev", Attrs::REVERSE),
    ("blink", Attrs::BLINK),
    ("dim", Attrs::DIM),
    ("bold", Attrs::BOLD),
    ("invis", Attrs::INVISIBLE),
    ("prot", Attrs::PROTECTED),
];
const SGR_PARAMETERS: usize = 9;

/// Standout is whatever else the entry calls it, or else what the relative shows for it, or else reverse.
fn standout(builder: &Builder) -> Attrs {
    let smso = builder.entry.plain("smso");
    let is_same = |name| smso.is_some() && builder.entry.plain(name) == smso;
    let named = ["rev", "dim", "bold"].into_iter().find(|name| is_same(name));
    let named = NAMED.iter().find(|(name, _)| Some(*name) == named).map(|&(_, attrs)| attrs);
    let shown = || match builder.fallback.action(smso.as_ref()?)? {
        Action::Attributes(Change { on, .. }) if !on.is_empty() && !on.contains(Attrs::INVISIBLE) => Some(on),
        _ => None,
    };
    named.or_else(shown).unwrap_or(Attrs::REVERSE)
}

/// Entries label write protection as standout, as its end, or as any attribute. The relative knows that it is half
/// intensity and takes no cell. It looks as the label says only where another command first chooses its look.
fn add_protection(builder: &mut Builder, standout: Attrs) {
    const PROTECTION: Attrs = Attrs::DIM.union(Attrs::PROTECTED);
    let labels = NAMED.into_iter().chain([("smso", standout)]);
    let ends = ["sgr0", "rmso", "rmul"].map(|name| (name, Attrs::empty()));
    let mut found = Vec::new();
    for (name, label) in labels.chain(ends) {
        let Some(bytes) = builder.entry.plain(name) else { continue };
        let Some((choice, last @ [ESC, _])) = bytes.split_last_chunk() else { continue };
        let Some(Action::Mode(Mode::WriteProtect, switch)) = builder.fallback.action(last) else { continue };
        match (choice, builder.fallback.action(choice)) {
            ([], _) => found.push((name, switch, PROTECTION)),
            (_, Some(Action::Attributes(_))) => {}
            _ if switch.is_on() && !label.is_empty() => found.push((name, switch, label)),
            _ => {}
        }
    }
    let all = found.iter().fold(PROTECTION, |all, &(.., look)| all | look);
    for (name, switch, look) in found {
        let change = if switch.is_on() { Change::add(look) } else { Change::remove(all) };
        builder.add_plain(name, Action::PenAttributes(change));
    }
}

pub fn add(builder: &mut Builder) {
    let (entry, standout) = (builder.entry, standout(builder));
    add_protection(builder, standout);
    let holds = |bytes: &[u8], name| {
        entry.plain(name).is_some_and(|part| bytes.windows(part.len()).any(|window| window == part))
    };
    let normal = entry.plain("sgr0");
    let ends_drawing = normal.as_ref().is_some_and(|bytes| holds(bytes, "rmacs")).then_some(false);
    add_one(builder, "sgr0", Change { drawing: ends_drawing, ..Change::only(Attrs::empty()) });

    if entry.plain("rmso") == entry.plain("rmul") && entry.plain("rmso") != entry.plain("smso") {
        add_one(builder, "rmso", Change::only(Attrs::empty()));
    }
    add_combinations(builder, standout);
    // Where `smso` is left to X3.64, that says what there is to end.
    let shown = entry.plain("smso").and_then(|bytes| by_x364(builder, &bytes, Attrs::empty()));
    let shown = shown.filter(|attrs| !attrs.is_empty()).unwrap_or(standout);
    for (start, end, attrs) in [("smso", "rmso", shown), ("smul", "rmul", Attrs::UNDERLINE)] {
        if entry.plain(start) == entry.plain(end) {
            add_one(builder, start, Change { on: attrs, ..Change::remove(attrs) });
        }
        add_one(builder, end, Change::remove(attrs));
    }
    NAMED.into_iter().for_each(|(name, attrs)| add_one(builder, name, Change::add(attrs)));
    add_one(builder, "smso", Change::add(standout));
    // Where X3.64's own reset ends line drawing, it must still end the attributes.
    if entry.plain("rmacs").is_some_and(|bytes| is_reset(builder, &bytes)) {
        builder.add_plain(
            "rmacs",
            Action::Attributes(Change { drawing: Some(false), ..Change::only(Attrs::empty()) }),
        );
    }
    for (name, switch) in [("rmacs", Switch::Off), ("smacs", Switch::On)] {
        builder.add_plain(name, Action::Mode(Mode::Drawing, switch));
    }
    add_termcap_normal(builder);
}

/// To a program that asks through termcap, as vim and less do, ncurses gives `sgr0` less its `rmacs`.
fn add_termcap_normal(builder: &mut Builder) {
    let (entry, normal) = (builder.entry, Change::only(Attrs::empty()));
    let Some(exit) = entry.plain("rmacs") else { return };
    for mut bytes in
        [entry.plain("sgr0"), entry.formula("sgr").map(|formula| formula.with(&[]))].into_iter().flatten()
    {
        let Some(start) = bytes.windows(exit.len()).position(|part| part == exit) else { continue };
        bytes.drain(start..start + exit.len());
        if !is_standard(builder, &bytes, "sgr0", normal) {
            builder.add("sgr0", &bytes, Action::Attributes(normal), false);
        }
    }
}

/// What an X3.64 terminal makes of `attrs` on `bytes`, if those do no more than change how text looks.
fn by_x364(builder: &Builder, bytes: &[u8], attrs: Attrs) -> Option<Attrs> {
    let actions = x364::actions(bytes).filter(|_| builder.fallback.is_x364())?;
    actions.into_iter().try_fold(attrs, |attrs, action| match action {
        Action::Attributes(change) => Some(change.applied_to(attrs)),
        Action::Designate(Shift::G0, _) | Action::Mode(Mode::SecondSet, _) | Action::Nothing => Some(attrs),
        _ => None,
    })
}

/// Whether X3.64 would give `bytes` a meaning close enough to `change`. It knows the exact one.
fn is_standard(builder: &Builder, bytes: &[u8], name: &str, change: Change) -> bool {
    let Some(attrs) = by_x364(builder, bytes, change.off) else { return false };
    match name {
        "sgr" if change.on.is_empty() => true,
        "sgr" | "smso" => !attrs.is_empty(),
        "rmso" => attrs != change.off,
        _ => attrs.contains(change.on) && !attrs.intersects(change.off & Attrs::VISUAL),
    }
}

fn is_reset(builder: &Builder, bytes: &[u8]) -> bool {
    builder.fallback.is_x364()
        && x364::actions(bytes) == Some(vec![Action::Attributes(Change::only(Attrs::empty()))])
}

fn add_one(builder: &mut Builder, name: &'static str, change: Change) {
    if builder.entry.plain(name).is_some_and(|bytes| !is_standard(builder, &bytes, name, change)) {
        builder.add_plain(name, Action::Attributes(change));
    }
}

/// Of the combinations that are sent alike, the one with the fewest attributes is what the terminal shows.
fn add_combinations(builder: &mut Builder, standout: Attrs) {
    let Some(formula) = builder.entry.formula("sgr") else { return };
    let expand = |bits: usize| formula.with(&std::array::from_fn::<_, SGR_PARAMETERS, _>(|n| bits >> n & 1));
    // Some entries end each number with a semicolon, after which X3.64 would read a 0.
    let is_x364 = |(n, on): (usize, Attrs)| {
        let bytes = expand(1 << n);
        let shown = if bytes == expand(0) { Attrs::empty() } else { on & Attrs::VISUAL };
        is_standard(builder, &bytes, "sgr", Change::add(shown))
    };
    let parameters = || [standout].into_iter().chain(NAMED.map(|(_, attrs)| attrs));
    if parameters().chain([Attrs::empty()]).enumerate().all(is_x364) {
        return;
    }
    let drawing = 1 << (SGR_PARAMETERS - 1);
    let mut combinations: Vec<usize> = (0..drawing * 2).collect();
    let sent: Vec<_> = combinations.iter().map(|&bits| expand(bits)).collect();
    combinations.sort_by_key(|bits| (bits.count_ones(), bits & 1));
    for bits in combinations {
        let all = parameters().enumerate();
        let attrs = all.filter(|(n, _)| bits >> n & 1 == 1).map(|(_, attrs)| attrs).collect();
        let bytes = &sent[bits];
        let drawing = (*bytes != sent[bits ^ drawing]).then_some(bits & drawing != 0);
        let mut single = NAMED.iter().map(|named| named.0).chain(["smso", "rmso", "rmul"]);
        let name = single.find(|name| builder.entry.plain(name).as_ref() == Some(bytes));
        builder.add(
            name.unwrap_or("sgr"),
            bytes,
            Action::Attributes(Change { drawing, ..Change::only(attrs) }),
            false,
        );
    }
}
