"A stand-in with the real package's UUID, and just the names that our extension needs."
module AbstractAlgebra

export comm, gen, gens, ngens

function comm end
function gen end
function gens end
function number_of_generators end
const ngens = number_of_generators

end
