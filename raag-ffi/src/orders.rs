//! Generators of finite order.

use libc::size_t;

use crate::group::raag_t;
use crate::list::raag_list_t;
use crate::pointers::*;
use crate::status::*;

/// Makes the group in which generator i + 1 also has the order orders[i], where 0 is infinite. With
/// all orders 2 it is a right-angled Coxeter group. A function that needs infinite orders refuses
/// such a group with RAAG_FINITE_ORDER.
///
/// Cost: linear in the group.
/// Errors: RAAG_BAD_COUNT unless orders_len is the rank; RAAG_BAD_ORDER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_with_orders(
    group: *const raag_t,
    orders: *const i32,
    orders_len: size_t,
    out: *mut *mut raag_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Out::new(out, "out")?);
        out.give(raag_t(group.with_orders(array(orders, orders_len, "orders")?)?))
    })
}

/// The order of each generator, or 0 where it is infinite. Cost: linear in the rank.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_orders(
    group: *const raag_t,
    out: *mut i32,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Buffer::new(out, out_cap, out_len, OUT)?);
        out.need(group.rank())?;
        group.orders().enumerate().for_each(|(index, order)| out.write_at(index, &[order]));
        Ok(())
    })
}

/// The least n above 0 with w^n = 1, or 0 if there is none. It can pass 64 bits, so it is decimal
/// text, as a list of one string of bytes. Cost: linear.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_order(
    group: *const raag_t,
    w: *const i32,
    w_len: size_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Out::new(out, "out")?);
        let order = group.order(word(w, w_len, "w")?)?;
        out.give(raag_list_t::bytes(order.unwrap_or_default().to_string()))
    })
}

/// The number of elements, or 0 if it is infinite, as decimal text like that of raag_order.
/// Cost: linear in the rank if it is infinite, and else at most quadratic.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_size(
    group: *const raag_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Out::new(out, "out")?);
        out.give(raag_list_t::bytes(group.size()?.unwrap_or_default().to_string()))
    })
}
