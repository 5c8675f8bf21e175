"A stand-in with the real package's UUID, and just what our extension and its test need."
module Graphs

export SimpleGraph, SimpleDiGraph, add_edge!, nv

abstract type AbstractGraph end

struct SimpleGraph <: AbstractGraph
    count::Int
    edges::Set{Tuple{Int,Int}}
end

struct SimpleDiGraph <: AbstractGraph
    count::Int
end

SimpleGraph(count::Integer) = SimpleGraph(count, Set{Tuple{Int,Int}}())
Base.:(==)(g::SimpleGraph, h::SimpleGraph) = (g.count, g.edges) == (h.count, h.edges)
add_edge!(graph::SimpleGraph, a, b) = push!(graph.edges, minmax(a, b))
is_directed(graph) = graph isa SimpleDiGraph
nv(graph) = graph.count
vertices(graph) = 1:graph.count
edges(graph) = graph.edges
src(edge) = edge[1]
dst(edge) = edge[2]

end
