#![allow(missing_docs)]
use holonome_groebner::{*, galgebra::*, field::*, poly::variables_in};
use std::time::Instant;
fn main() -> Result<()> {
    let a: Vec<String> = std::env::args().collect();
    let mut c = Control::new().with_threads(1+knob("T") as usize).with_timeout(std::time::Duration::from_secs(if knob("TO")>0 {knob("TO") as u64} else {3}));
    if knob("V")==1 { let t=Instant::now(); c = c.with_progress(move |p| eprintln!("{:.3} {}", t.elapsed().as_secs_f64(), p.detail)); }
    if a[1]=="gb" {
        let n: usize = a[3].parse().unwrap();
        let names: Vec<String> = (0..n).map(|i| format!("x{i}")).collect();
        let mut g = vec![];
        if a[2]=="cyclic" { for k in 1..n { g.push((0..n).map(|i| (0..k).map(|j| names[(i+j)%n].clone()).collect::<Vec<_>>().join("*")).collect::<Vec<_>>().join("+")); } g.push(names.join("*")+"-1"); }
        else { let m=n as i64-1; for k in 0..m { g.push((-m..=m).filter(|l| (k-l).abs()<=m).map(|l| format!("x{}*x{}", l.abs(), (k-l).abs())).collect::<Vec<_>>().join("+")+&format!("-x{k}")); } g.push((-m..=m).map(|l| format!("x{}", l.abs())).collect::<Vec<_>>().join("+")+"-1"); }
        std::fs::write(format!("/tmp/{}{}{}.ms",a[2],n,a[4]), format!("{}\n{}\n{}\n", names.join(","), a[4], Ideal::parse(&PolyRing::new(Rationals,&names)?, &g)?.generators().iter().map(|p| p.to_string()).collect::<Vec<_>>().join(",\n"))).unwrap();
        let t=Instant::now();
        if knob("PROVE")==1 { c=c.with_certainty(Certainty::Proved); }
        let len = if a[4]=="0" { Ideal::parse(&PolyRing::new(Rationals,&names)?, &g)?.basis(&c)?.elements().len() } else { Ideal::parse(&PolyRing::new(PrimeField::new(a[4].parse().unwrap())?,&names)?, &g)?.basis(&c)?.elements().len() };
        println!("{len} {:?}", t.elapsed()); return Ok(());
    }
    let names = variables_in(&[&a[2]], &[], |_| false)?; let n=names.len();
    let k: Lanes = Primes::new(0,&c).draw();
    let r = PolyRing::new(k,&names)?; let f = r.parse(&a[2])?;
    let w: Vec<i64> = if knob("W")==1 && a.len()>3 { a[3].split(',').map(|x| x.parse().unwrap()).collect() } else { vec![1;n] };
    let deg = f.terms().iter().map(|t| t.0.weighted_degree(&w)).max().unwrap();
    let wd: Vec<i64> = w.iter().map(|w| deg+1-w).collect();
    let t=Instant::now();
    if a[1]=="ann" {
        let dx: Vec<usize> = if knob("XD")==0 {(n..2*n).chain(0..n).collect()} else {(0..2*n).collect()};
        let ww: Vec<i64> = [&w[..],&wd[..]].concat();
        let wdx: Vec<i64> = dx.iter().map(|&i| ww[i]).collect();
        let inner = |o: i64| match o { 0 => MonomialOrder::GrevLex, 1 => MonomialOrder::GrevLex.weighted(wdx.clone()), _ => MonomialOrder::GrevLex.weighted(dx.iter().map(|&i| (i>=n) as i64).collect()) };
        let ord = |o: i64, sfirst: i64, dt: bool| { let mut b = vec![(vec![2*n], MonomialOrder::Lex), (dx.clone(), inner(o))]; if sfirst>=2 { b.swap(0,1) } let mut o = MonomialOrder::Block(b); if sfirst==1 || sfirst==2 { o = o.weighted((0..=2*n).map(|i| (i>=n) as i64).collect()); } if sfirst==4 { o=o.weighted([&ww[..],&[deg+1]].concat()) } if sfirst==5 { o=o.weighted(vec![1;2*n+1]) } if dt { MonomialOrder::Block(vec![(vec![2*n+1], MonomialOrder::Lex), ((0..=2*n).collect(), o)]) } else { o } };
        let p = tensor(&weyl(k,&names)?, &shift(k,"s","dt")?)?.with_order(ord(knob("O1"),knob("S1"),true))?;
        let dt = p.variable(2*n+1);
        let mut g = vec![p.variable(2*n)+p.import(&f)?*&dt];
        for i in 0..n { g.push(p.variable(n+i)+p.import(&f.derivative(i))?*&dt); }
        let gr = match knob("G1") { 0 => [&ww[..],&[deg+1,1]].concat(), _ => vec![1;2*n+2] };
        let mut st = Strategy::new().grading(gr.clone()).homogenize(knob("H1")==0).eliminating(vec![2*n+1]);
        if knob("HB")==1 { st = st.hilbert_series(HilbertSeries::of((n..=2*n).map(|i| Monomial::one(2*n+2).with(i,1)).collect(), &gr)); }
        let ann = Ideal::new(&p,g)?.basis_with(&st,&c)?;
        let t1=t.elapsed().as_secs_f64();
        print!("{:.0}", t1*1e3);
        if knob("ONLY")==1 { return Ok(()) }
        let ds = with_central(&weyl(k,&names)?, ["s"])?.with_order(ord(knob("O2"),knob("S2"),false))?;
        let mut g = ds.import_all(ann.elements())?; g.push(ds.import(&f)?); g.extend(ds.import_all(&f.gradient())?);
        let gr = match knob("G2") { 0 => [&ww[..],&[deg+1]].concat(), _ => vec![1;2*n+1] };
        let b = Ideal::new(&ds,g)?.basis_with(&Strategy::new().grading(gr).homogenize(knob("H2")==1),&c)?;
        let t2=t.elapsed().as_secs_f64();
        let _m = b.minimal_polynomial(&ds.variable(2*n),&c)?;
        print!("+{:.0}+{:.0}", (t2-t1)*1e3, (t.elapsed().as_secs_f64()-t2)*1e3);
        if knob("V")==1 { eprintln!("deg {}", _m.degree()+1); }
    } else {
        let mut v = vec!["t".to_string()]; v.extend(names.clone());
        let d = weyl(k,&v)?; let m=n+1;
        let gr: Vec<i64> = [&[deg][..],&w,&[1],&wd].concat();
        let mut ww = vec![0;2*m]; ww[0]=-1; ww[m]=1;
        let tie = |o:i64| match o { 0=>MonomialOrder::GrevLex.weighted(gr.clone()), 1=>MonomialOrder::GrevLex, 2=> MonomialOrder::Block(vec![((m..2*m).chain(0..m).collect(), MonomialOrder::GrevLex)]).weighted(gr.clone()), _=> MonomialOrder::Block(vec![((m..2*m).chain(0..m).collect(), MonomialOrder::GrevLex)]) };
        let d = d.with_order(tie(knob("O1")))?;
        let h = homogenized(&d,&gr,"h")?; let grh=[&gr[..],&[1]].concat();
        let h = h.with_order(MonomialOrder::Block(vec![((0..2*m).collect(),d.order().clone()),(vec![2*m],MonomialOrder::Lex)]).weighted([&ww[..],&[0]].concat()).weighted(grh.clone()))?;
        let mut g = vec![d.variable(0)-d.import(&f)?];
        for i in 0..n { g.push(d.variable(m+1+i)+d.import(&f.derivative(i))?*d.variable(m)); }
        let g: Vec<_> = g.iter().map(|p| p.homogenize(&h,&gr).unwrap()).collect();
        let mut st = Strategy::new();
        if knob("HB")==1 { st = st.hilbert_series(HilbertSeries::of([0].into_iter().chain(m+1..2*m).map(|i| Monomial::one(2*m).with(i,1)).collect(), &gr)); }
        let b = Ideal::new(&h,g)?.basis_with(&st,&c)?;
        let t1=t.elapsed().as_secs_f64(); print!("{:.0}", t1*1e3);
        let e: Vec<_> = b.elements().iter().map(|p| p.dehomogenize(&d).initial_form(&ww)).collect();
        let b = GroebnerBasis::from_unreduced(&d,&e,Certainty::Probable,&c)?;
        let t2=t.elapsed().as_secs_f64();
        let _m = b.minimal_polynomial(&(d.variable(0)*d.variable(m)),&c)?;
        print!("+{:.0}+{:.0}", (t2-t1)*1e3, (t.elapsed().as_secs_f64()-t2)*1e3);
        if knob("V")==1 { eprintln!("deg {}", _m.degree()); }
    }
    Ok(())
}
