//! Places for the vertices of a graph, by stress majorisation: distances on the page follow those along edges.

use crate::base::pause::checkpoint;
use crate::restricted::Graph;

type Position = [f64; 2];

fn distance(a: Position, b: Position) -> f64 {
    ((a[0] - b[0]).powi(2) + (a[1] - b[1]).powi(2)).sqrt().max(1e-9)
}

fn hops(order: usize, edges: &[(usize, usize)]) -> Vec<Vec<f64>> {
    let mut neighbours = vec![Vec::new(); order];
    for &(a, b) in edges {
        neighbours[a].push(b);
        neighbours[b].push(a);
    }
    let from = |source: usize| {
        let (mut hops, mut queue) = (vec![f64::INFINITY; order], std::collections::VecDeque::from([source]));
        hops[source] = 0.0;
        while let Some(vertex) = queue.pop_front() {
            for &next in &neighbours[vertex] {
                if hops[next].is_infinite() {
                    hops[next] = hops[vertex] + 1.0;
                    queue.push_back(next);
                }
            }
        }
        hops
    };
    (0..order).map(from).collect()
}

/// Moves each vertex to where the others would have it.
fn relax(points: &mut [Position], hops: &[Vec<f64>]) {
    for (i, hops) in hops.iter().enumerate() {
        let (mut sum, mut total) = ([0.0; 2], 0.0);
        for (&other, &wanted) in points.iter().zip(hops).filter(|&(_, &wanted)| wanted > 0.0) {
            let apart = distance(points[i], other);
            // Vertices that crowd each other push harder, whatever their distance in the graph.
            let (wanted, weight) = if apart < 0.75 { (1.0, 4.0) } else { (wanted, wanted.powi(-2)) };
            (0..2).for_each(|axis| {
                sum[axis] += weight * (other[axis] + wanted * (points[i][axis] - other[axis]) / apart)
            });
            total += weight;
        }
        points[i] = if total > 0.0 { sum.map(|coordinate| coordinate / total) } else { points[i] };
    }
}

/// Stress, plus a fine for each edge that passes close to another vertex.
fn ugliness(points: &[Position], hops: &[Vec<f64>], edges: &[(usize, usize)]) -> f64 {
    let pairs = (0..points.len()).flat_map(|i| (0..i).map(move |j| (i, j)));
    let stress: f64 = pairs.map(|(i, j)| (distance(points[i], points[j]) / hops[i][j] - 1.0).powi(2)).sum();
    let detour = |(a, b): (usize, usize), c: usize| {
        distance(points[a], points[c]) + distance(points[c], points[b]) - distance(points[a], points[b])
    };
    let grazes = edges
        .iter()
        .flat_map(|&edge| (0..points.len()).filter(move |&c| c != edge.0 && c != edge.1 && detour(edge, c) < 0.16));
    stress + grazes.count() as f64
}

/// Edges come out about 1 long, the widest extent is horizontal, and the first vertex is on the left.
pub async fn place(graph: &Graph) -> Vec<Position> {
    let order = graph.order();
    let edges: Vec<(usize, usize)> = graph
        .successors
        .iter()
        .enumerate()
        .flat_map(|(from, targets)| targets.clone().map(move |to| (from, to)))
        .collect();
    let (hops, mut rng) = (hops(order, &edges), fastrand::Rng::with_seed(1));
    let mut best = (f64::INFINITY, Vec::new());
    for _ in 0..(6000 / order.pow(2)).clamp(1, 24) {
        let mut points: Vec<Position> =
            (0..order).map(|_| [rng.f64(), rng.f64()].map(|coordinate| coordinate * order as f64)).collect();
        for _ in 0..200 {
            relax(&mut points, &hops);
            checkpoint().await;
        }
        let score = ugliness(&points, &hops, &edges);
        if score < best.0 {
            best = (score, points);
        }
    }
    let points = best.1;
    let ends = points.iter().flat_map(|&a| points.iter().map(move |&b| (a, b)));
    let (a, b) = ends.max_by(|x, y| distance(x.0, x.1).total_cmp(&distance(y.0, y.1))).unwrap_or_default();
    let (left, right) = if distance(a, points[0]) <= distance(b, points[0]) { (a, b) } else { (b, a) };
    let [cos, sin] = [0, 1].map(|axis| (right[axis] - left[axis]) / distance(left, right));
    points.iter().map(|&[x, y]| [x * cos + y * sin, y * cos - x * sin]).collect()
}
