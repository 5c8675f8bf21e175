Sys.isunix() && @testset "Ctrl-C" begin
    test_process("interrupts.jl", "--threads=2")
end
