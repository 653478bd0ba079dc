% Writes the octave-*.mat files in this folder. Run it with Octave and its control package.
pkg load control
A = [0 1; -0.1 -1/3]; B = [0 0; 1 200]; C = [1 0];

roomy = spalloc(2, 2, 9); roomy(1, 2) = A(1, 2); roomy(2, 1) = A(2, 1); roomy(2, 2) = A(2, 2);
nested.list = {1, roomy};
nothing = spalloc(1, 2, 5);
save -v7 octave-sparse.mat roomy nested nothing
save -v6 octave-sparse6.mat roomy nested nothing

sys = ss(A, B, C, 0);
cart = struct('A', A, 'B', B, 'C', C, 'Ts', 0, 'E', [], 'options', struct(), 'sys', sys);
cart.StateName = {'x', 'v'}; cart.InputName = char('left', 'right'); cart.OutputName = 'y';
cart.notes = {'abc', 'abcd', 'α', '', ['ab'; 'cd']};
save -v7 octave-named.mat cart
save -v6 octave-named6.mat cart
