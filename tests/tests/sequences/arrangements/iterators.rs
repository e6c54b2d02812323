//! What `into_iter` and `iter` own, share and allocate.

use permgen::*;
use std::rc::Rc;

#[test]
fn iterators_own_their_items() {
    fn words(text: &str) -> impl Iterator<Item = Vec<String>> + Clone + Send + 'static {
        text.split(' ').map(String::from).arrangements(Distinct).into_iter()
    }
    fn sendable<T: Send>(task: T) -> T {
        task
    }
    let task = sendable(async {
        let mut count = 0;
        for p in words("a b a") {
            count += async { p.len() }.await;
        }
        count
    });
    let context = &mut std::task::Context::from_waker(std::task::Waker::noop());
    assert_eq!(std::pin::pin!(task).poll(context), std::task::Poll::Ready(9));
}

#[test]
fn a_for_loop_does_not_allocate() {
    fn starts_high(p: &Vec<usize>) -> bool {
        p[0] == p.capacity()
    }
    for k in [3, 6] {
        let (mut iter, mut count) = ((0..6).arrangements(Partial(k)).iter(), 0);
        let info = allocation_counter::measure(|| {
            for p in &mut iter {
                count += usize::from(!starts_high(&p));
            }
        });
        assert_eq!((info.count_total, count), (0, if k == 3 { 100 } else { 720 }));
    }
}

#[test]
fn a_weak_reference_never_sees_a_later_arrangement() {
    let mut iter = (0..3).arrangements(Lexicographic).iter();
    let first = Rc::downgrade(&iter.next().unwrap());
    assert_eq!((iter.next().unwrap().to_vec(), first.upgrade()), (vec![0, 2, 1], None));
}
