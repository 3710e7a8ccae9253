vardef f = save a; pair a; xpart a = 1; a enddef;
z1 = f; y1 = 2;
show z1;  % expect: >> (1,2)
vardef g = save s; string s; s enddef;
show known g, string g;
% expect: >> false
% expect: >> true
