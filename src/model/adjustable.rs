//! How a column declares that a remedy may change its cells: which way, in what steps, and what else must then change.
//! Only what a designer changes on a drawing is adjustable. A remedy never proposes any other column.

use super::declare::Column;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Way {
    Up,
    Down,
}

pub const UP: &[Way] = &[Way::Up];
pub const DOWN: &[Way] = &[Way::Down];
pub const EITHER: &[Way] = &[Way::Up, Way::Down];

/// The sizes that a designer would draw, in kip and inch.
#[derive(Clone, Copy, Debug)]
pub struct Sizes {
    pub step: f64,
    /// A value may grow or shrink by this factor.
    pub factor: f64,
    /// A value may grow by this much, where the factor allows less.
    pub slack: f64,
    /// No value grows beyond this size.
    pub most: f64,
}

const ANY: f64 = f64::INFINITY;

impl Sizes {
    pub const PLATE: Self = Self { step: 0.0625, factor: 3.0, slack: 1.0, most: 4.0 };
    pub const WELD: Self = Self { step: 0.0625, factor: 4.0, slack: 0.5, most: 1.0 };
    pub const BOLT: Self = Self { step: 0.125, factor: 3.0, slack: 0.0, most: 1.5 };
    pub const STUD: Self = Self { step: 0.125, factor: 3.0, slack: 0.0, most: 1.0 };
    pub const ROD: Self = Self { step: 0.25, factor: 3.0, slack: 0.0, most: ANY };
    pub const EDGE: Self = Self { step: 0.125, factor: 2.0, slack: 2.0, most: ANY };
    pub const DETAIL: Self = Self { step: 0.25, factor: 3.0, slack: 6.0, most: ANY };
    pub const INCHES: Self = Self { step: 1.0, factor: 3.0, slack: 6.0, most: ANY };
    pub const UNBRACED: Self = Self { step: 3.0, factor: 4.0, slack: 0.0, most: ANY };
    pub const COUNT: Self = Self { step: 1.0, factor: 3.0, slack: 4.0, most: ANY };
    pub const AREA: Self = Self { step: 0.1, factor: 4.0, slack: 4.0, most: ANY };
    pub const INERTIA: Self = Self { step: 1.0, factor: 20.0, slack: 0.0, most: ANY };
    /// Whole kips, or kips per inch.
    pub const FORCE: Self = Self { step: 1.0, factor: 1.0, slack: ANY, most: ANY };
    /// Whole kip-feet.
    pub const MOMENT: Self = Self { step: 12.0, factor: 1.0, slack: ANY, most: ANY };
    /// Rotational stiffness, in hundreds of kip-inches per radian.
    pub const TURNING: Self = Self { step: 100.0, factor: 1.0, slack: ANY, most: ANY };
}

/// How a remedy may change the number in a column.
#[derive(Clone, Copy, Debug)]
pub struct Adjustable {
    /// In the order in which they are tried.
    pub ways: &'static [Way],
    pub sizes: Sizes,
    /// The column is of something on a member or joined to a member, such as a stiffener or a connection.
    pub is_detail: bool,
    /// A blank cell means that there is no such part, so a remedy may add one.
    pub may_be_added: bool,
    /// Another column of the row that, if filled, keeps this column as it is.
    pub unless_given: Option<&'static str>,
}

/// The columns of a member that the engineer works out from its section.
pub const OF_A_SECTION: &[&str] = &["An", "Mnx", "Mny", "Mip", "composite strength"];

impl Column {
    /// Lets a remedy change the column's cells.
    pub const fn adjustable(self, ways: &'static [Way], sizes: Sizes) -> Self {
        self.adjusted(Adjustable { ways, sizes, is_detail: true, may_be_added: false, unless_given: None })
    }

    /// Marks an adjustable length as the member's own, and not that of a detail on the member.
    pub const fn of_the_member_itself(self) -> Self {
        self.adjusted(Adjustable { is_detail: false, ..self.declared_adjustable() })
    }

    /// Lets a remedy fill a blank cell of an adjustable column.
    pub const fn may_be_added(self) -> Self {
        self.adjusted(Adjustable { may_be_added: true, ..self.declared_adjustable() })
    }

    /// Holds an adjustable column where the row fills another. A larger bolt would not go through a given hole.
    pub const fn unless_given(self, other_column: &'static str) -> Self {
        self.adjusted(Adjustable { unless_given: Some(other_column), ..self.declared_adjustable() })
    }

    /// Names the columns that the engineer works out from this column. A remedy says which of them it left as given.
    pub const fn followed_by(self, followers: &'static [&'static str]) -> Self {
        Self { followers, ..self }
    }

    /// Whether the column is an adjustable detail, such as the size of a stiffener or the strength of a connection.
    pub fn is_detail(&self) -> bool {
        self.adjustable.is_some_and(|adjustable| adjustable.is_detail)
    }

    const fn adjusted(self, adjustable: Adjustable) -> Self {
        Self { adjustable: Some(adjustable), ..self }
    }

    const fn declared_adjustable(&self) -> Adjustable {
        self.adjustable.expect("`.adjustable(…)` comes first in a column's declaration")
    }
}
