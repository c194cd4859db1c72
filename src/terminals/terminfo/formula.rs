//! A capability with parameters: the stack language of terminfo(5).
//!
//! It is as lenient as ncurses, which real entries count on: an empty stack gives 0, and a condition need
//! not be closed. The library's expander is not, and lacks `else if`.

/// A capability that takes more steps or gives more bytes is no terminal's.
const MOST_STEPS: usize = 1024;
const LONGEST: usize = 512;

#[derive(Clone)]
pub struct Formula(Vec<Step>);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Step {
    Byte(u8),
    Parameter(usize),
    Constant(i32),
    Store(usize),
    Fetch(usize),
    Print(Format),
    /// Any other, by its code after the `%`.
    Operator(u8),
}

/// As `printf` has it.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Format {
    conversion: u8,
    width: usize,
    precision: Option<usize>,
    zeros: bool,
    left: bool,
    alternate: bool,
    /// What stands before a number that is not negative.
    sign: Option<u8>,
}

impl Formula {
    pub fn new(mut text: &[u8]) -> Option<Self> {
        let mut steps = Vec::new();
        while let Some(&byte) = text.split_off_first() {
            steps.push(if byte == b'%' { step(&mut text)? } else { Step::Byte(byte) });
        }
        // As in termcap, a formula that names no parameters takes the first two in turn.
        if !steps.iter().any(|step| matches!(step, Step::Parameter(_))) {
            let counts_from_1 = steps.contains(&Step::Operator(b'i')).then_some(Step::Operator(b'i'));
            steps.splice(..0, counts_from_1.into_iter().chain([1, 0].map(Step::Parameter)));
        }
        (steps.len() <= MOST_STEPS).then_some(Self(steps))
    }

    /// The same with zeros for the spaces before a number, if it has any. termcap's `tgoto` sends those.
    pub fn with_zeros(&self) -> Option<Self> {
        let steps = self.0.iter().map(|&step| match step {
            Step::Print(format) if format.conversion == b'd' && format.width > 1 && !format.left => {
                Step::Print(Format { zeros: true, ..format })
            }
            _ => step,
        });
        Some(Self(steps.collect())).filter(|other| other.0 != self.0)
    }

    pub fn with(&self, numbers: &[usize]) -> Vec<u8> {
        self.with_text(numbers, b"")
    }

    /// `text` is what `%s` prints and `%l` measures. A formula that would give too much gives nothing.
    pub fn with_text(&self, numbers: &[usize], text: &[u8]) -> Vec<u8> {
        let (mut out, mut stack, mut variables) = (Vec::with_capacity(16), Stack::default(), [0; 52]);
        let (mut steps, mut counts_from_1) = (self.0.iter(), false);
        while let Some(&step) = steps.next() {
            match step {
                Step::Byte(byte) => out.push(byte),
                Step::Parameter(n) => stack.push(
                    numbers.get(n).map_or(0, |&number| number as i32) + i32::from(counts_from_1 && n < 2),
                ),
                Step::Constant(number) => stack.push(number),
                Step::Store(variable) => variables[variable] = stack.pop(),
                Step::Fetch(variable) => stack.push(variables[variable]),
                Step::Print(format) => format.print(stack.pop(), text, &mut out),
                Step::Operator(b'c') => out.push(stack.pop() as u8),
                Step::Operator(b'i') => counts_from_1 = true,
                Step::Operator(b't') if stack.pop() == 0 => skip(&mut steps, b"e;"),
                Step::Operator(b'e') => skip(&mut steps, b";"),
                Step::Operator(b'l') => stack.change_top(|_| text.len() as i32),
                Step::Operator(b'!') => stack.change_top(|top| (top == 0).into()),
                Step::Operator(b'~') => stack.change_top(|top| !top),
                Step::Operator(code) if b"+-*/m&|^=<>AO".contains(&code) => {
                    let right = stack.pop();
                    stack.change_top(|left| calculate(left, code, right));
                }
                Step::Operator(_) => {}
            }
            if out.len() > LONGEST {
                return Vec::new();
            }
        }
        out
    }
}

#[derive(Default)]
struct Stack(Vec<i32>);

impl Stack {
    fn push(&mut self, number: i32) {
        self.0.push(number);
    }

    fn pop(&mut self) -> i32 {
        self.0.pop().unwrap_or(0)
    }

    fn change_top(&mut self, change: impl FnOnce(i32) -> i32) {
        let top = self.pop();
        self.push(change(top));
    }
}

/// Reads what follows a `%`.
fn step(text: &mut &[u8]) -> Option<Step> {
    let variable = |code: u8| (b'a'..=b'z').chain(b'A'..=b'Z').position(|letter| letter == code);
    let (step, length) = match **text {
        [b'%', ..] => (Step::Byte(b'%'), 1),
        [b'p', digit @ b'1'..=b'9', ..] => (Step::Parameter(usize::from(digit - b'1')), 2),
        [b'P', code, ..] => (Step::Store(variable(code)?), 2),
        [b'g', code, ..] => (Step::Fetch(variable(code)?), 2),
        [b'\'', code, _, ..] => (Step::Constant(code.into()), 3),
        [b'{', ..] => {
            text.split_off_first();
            (Step::Constant(number(text) as i32), 1)
        }
        [b':' | b'#' | b' ' | b'.' | b'0'..=b'9' | b'd' | b'o' | b'x' | b'X' | b's', ..] => {
            return Format::read(text);
        }
        [code, ..] => (Step::Operator(code), 1),
        [] => (Step::Operator(b';'), 0),
    };
    *text = text.get(length..)?;
    Some(step)
}

/// Takes the digits that `text` starts with.
fn number(text: &mut &[u8]) -> usize {
    let digits = text.split_off(..text.iter().take_while(|byte| byte.is_ascii_digit()).count());
    digits
        .into_iter()
        .flatten()
        .fold(0, |sum: usize, digit| sum.saturating_mul(10).saturating_add(usize::from(digit - b'0')))
}

fn calculate(left: i32, operator: u8, right: i32) -> i32 {
    match operator {
        b'+' => left.wrapping_add(right),
        b'-' => left.wrapping_sub(right),
        b'*' => left.wrapping_mul(right),
        b'/' => left.checked_div(right).unwrap_or(0),
        b'm' => left.checked_rem(right).unwrap_or(0),
        b'&' => left & right,
        b'|' => left | right,
        b'^' => left ^ right,
        b'=' => (left == right).into(),
        b'<' => (left < right).into(),
        b'>' => (left > right).into(),
        b'A' => (left != 0 && right != 0).into(),
        _ => (left != 0 || right != 0).into(),
    }
}

/// Goes past the next of `ends` that belongs to no inner condition.
fn skip<'a>(steps: &mut impl Iterator<Item = &'a Step>, ends: &[u8]) {
    let mut depth = 0;
    for step in steps {
        match *step {
            Step::Operator(code) if depth == 0 && ends.contains(&code) => return,
            Step::Operator(b'?') => depth += 1,
            Step::Operator(b';') => depth -= 1,
            _ => {}
        }
    }
}

impl Format {
    fn read(text: &mut &[u8]) -> Option<Step> {
        let mut format = Self::default();
        while let [flag @ (b':' | b'-' | b'+' | b' ' | b'#' | b'0'), ref rest @ ..] = **text {
            format.left |= flag == b'-';
            format.zeros |= flag == b'0';
            format.alternate |= flag == b'#';
            format.sign = format.sign.or(b"+ ".contains(&flag).then_some(flag));
            *text = rest;
        }
        format.width = number(text);
        if let [b'.', rest @ ..] = text {
            *text = rest;
            format.precision = Some(number(text));
        }
        format.conversion = *text.split_off_first()?;
        let fits = format.width.max(format.precision.unwrap_or(0)) <= LONGEST;
        fits.then_some(if b"doxXs".contains(&format.conversion) {
            Step::Print(format)
        } else {
            Step::Operator(format.conversion)
        })
    }

    fn print(self, number: i32, text: &[u8], out: &mut Vec<u8>) {
        let start = out.len();
        if self.conversion == b's' {
            out.extend(text.iter().take(self.precision.unwrap_or(LONGEST)));
        } else {
            let digits = match self.conversion {
                _ if number == 0 && self.precision == Some(0) => String::new(),
                b'd' => number.unsigned_abs().to_string(),
                b'o' if self.alternate && number != 0 => format!("0{number:o}"),
                b'o' => format!("{number:o}"),
                b'x' => format!("{number:x}"),
                _ => format!("{number:X}"),
            };
            match self.conversion {
                b'd' => out.extend(if number < 0 { Some(b'-') } else { self.sign }),
                letter @ (b'x' | b'X') if self.alternate && number != 0 => out.extend([b'0', letter]),
                _ => {}
            }
            let room =
                if self.zeros && !self.left { self.width.saturating_sub(out.len() - start) } else { 0 };
            out.resize(out.len() + self.precision.unwrap_or(room).saturating_sub(digits.len()), b'0');
            out.extend(digits.bytes());
        }
        let spaces = std::iter::repeat_n(b' ', self.width.saturating_sub(out.len() - start));
        let place = if self.left { out.len() } else { start };
        out.splice(place..place, spaces);
    }
}

#[cfg(test)]
mod tests {
    use super::Formula;

    /// Each value is what ncurses' `tparm` gives.
    #[test]
    fn formulas_give_what_ncurses_gives() {
        for (formula, expected) in [
            ("%i%p1%d;%p2%d;%p3%d", "13;36;0"),
            ("%d;%d", "12;35"),
            ("%p3%.0d;%p1%.0d", ";12"),
            ("%?%p1%{8}%<%tA%e%p1%{16}%<%tB%eC%;.", "B."),
            ("%?%p3%t%?%p1%tA%eB%;%e%?%p2%tC%;D%;", "CD"),
            ("%?%p1%tA", "A"),
            ("%p3%tA%;B%;", "B"),
            ("%p1%3d|%p1%03d|%p1%.3d|%p1%4.3d|%p1%:-3d|%p1% d", " 12|012|012| 012|12 | 12"),
            ("%p1%2.2X|%p2%#x|%p1%#o|%p1%p2%-%d", "0C|0x23|014|-23"),
            ("%p2%Pa%p1%PZ%ga%gZ%m%d|%p1%{0}%/%d|%+%d", "11|0|0"),
            ("%p2%'`'%^%c%p1%!%d%p1%~%{15}%&%d%p1%p3%A%d%p1%p3%O%d%%", "C0301%"),
            ("%p1%p2%+%d|%p1%p2%*%d|%p2%p1%/%d|%p1%{0}%m%d", "47|420|2|0"),
            ("%p1%{6}%&%d|%p1%{6}%|%d|%p1%{6}%^%d|%p3%!%d|%p1%~%d", "4|14|10|1|-13"),
            ("%p1%p1%=%d%p1%p2%=%d|%p1%p2%<%d%p1%p1%<%d%p2%p1%<%d", "10|100"),
            ("%p1%p2%>%d%p1%p1%>%d%p2%p1%>%d", "001"),
            ("%p1%p2%A%d%p3%p1%A%d%p3%p3%A%d|%p3%p1%O%d%p3%p3%O%d%p1%p2%O%d", "100|101"),
            ("%p1%d%i%p1%d%p9%d", "12130"),
            ("%p1%Pa%p2%PA%ga%d,%gA%d,%gb%d", "12,35,0"),
            ("%p1%o|%p1%x|%p1%X|%p1%#X|%p3%#x|%p3%#o|%p1%#.3o", "14|c|C|0XC|0|0|014"),
            ("%p1%#06x|%p1%#6x|%p1%p2%-%05d|%p1%p2%-%5d", "0x000c|   0xc|-0023|  -23"),
            ("%p1% 05d|%p1%:-05d|%p3% d|%p1%p2%-% d", " 0012|12   | 0|-23"),
            ("%p1%05.3d|%p3%.2d|%p3%.1d|%p3%d|%p1%10d", "  012|00|0|0|        12"),
            ("%?%p1%tA%e%?%p2%tB%eC%;D%;E", "AE"),
            ("%?%p3%t%?%p1%t%?%p1%tA%;B%;C%eD%;E", "DE"),
            ("%p1%p2%z%d|%p1%2c|%", "35|\x0c|"),
        ] {
            let bytes = Formula::new(formula.as_bytes()).unwrap().with(&[12, 35]);
            assert_eq!(String::from_utf8_lossy(&bytes), expected, "{formula}");
        }
    }

    fn formula(text: &str) -> Option<Formula> {
        Formula::new(text.as_bytes())
    }

    #[test]
    fn a_formula_that_names_no_parameters_counts_from_1_as_termcap_does() {
        assert_eq!(formula("%d%i;%d").unwrap().with(&[12, 35]), b"13;36");
    }

    #[test]
    fn a_text_is_measured_cut_and_padded_as_by_printf() {
        let bytes = formula("%p2%l%d|%p2%s|%p2%.2s|%p2%5s|%p2%:-5s|").unwrap().with_text(&[], b"abc");
        assert_eq!(bytes, b"3|abc|ab|  abc|abc  |");
    }

    #[test]
    fn only_a_decimal_number_with_spaces_before_it_has_a_form_with_zeros() {
        let with_zeros = |text| Some(formula(text)?.with_zeros()?.with(&[5]));
        assert_eq!(["%p1%2d", "%p1%3d"].map(with_zeros), [Some(b"05".into()), Some(b"005".into())]);
        for text in ["%p1%d", "%p1%1d", "%p1%02d", "%p1%:-2d", "%p1%2x"] {
            assert_eq!(with_zeros(text), None, "{text}");
        }
    }

    #[test]
    fn a_formula_that_is_cut_short_or_too_long_is_none() {
        for text in ["%P1", "%g1", "%{1", "%2", "%513d", "%.513d", &"%p1".repeat(1025)] {
            assert!(formula(text).is_none(), "{text}");
        }
        assert!(formula(&"%p1".repeat(1024)).is_some());
        let length = |text| formula(text).unwrap().with(&[]).len();
        assert_eq!(["%512d", "%512da", "a%512d%2d", "%511d%3d"].map(length), [512, 0, 0, 0]);
    }
}
