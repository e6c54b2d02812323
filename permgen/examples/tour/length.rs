//! The length of a tour.

/// The round trip from city 0 through `stops`.
///
/// It is inlined so that neighbouring tours share work.
#[inline(always)]
pub(crate) fn length(distance: &[Vec<i64>], stops: &[usize]) -> i64 {
    let (Some(&first), Some(&last)) = (stops.first(), stops.last()) else { return 0 };
    let between: i64 = stops.windows(2).map(|leg| distance[leg[0]][leg[1]]).sum();
    distance[0][first] + between + distance[last][0]
}
