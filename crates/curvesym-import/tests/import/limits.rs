//! Pasted text at the limits is read, and past them it is refused.

use crate::{codes, curve};

#[test]
fn nesting_and_chains_fit_a_small_stack() {
    let work = || {
        for (open, close) in
            [("[", "]"), ("Re(", ")"), ("\\frac{", "}{1}"), ("re ", ""), ("1**", ""), ("√", "")]
        {
            let nested = |depth| format!("x = t; y = t^2 + {}1{}", open.repeat(depth), close.repeat(depth));
            assert_eq!(curve(&nested(200)), curve("(t, t^2 + 1)"), "{open}");
            assert_eq!(codes(&nested(5000)), ["limit"], "{open}");
        }
        let chain: String = (0..2000).map(|n| format!("a{} = (a{n} + a{n})/2; ", n + 1)).collect();
        assert_eq!(curve(&format!("a0 = 1; {chain} y = a2000 x^2")), curve("(t, t^2)"));
        assert_eq!(curve(&format!("y = x^2{}", " + 1 - 1".repeat(2000))), curve("(t, t^2)"));
    };
    std::thread::Builder::new().stack_size(4 << 20).spawn(work).unwrap().join().unwrap();
}

#[test]
fn a_file_of_another_kind_gets_one_error() {
    for path in ["../../Cargo.lock", "../../README.md", "../../schemas/certificate.schema.json"] {
        assert_eq!(codes(&crate::read(path)).len(), 1, "{path}");
    }
}
