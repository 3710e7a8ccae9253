% One component may be redundant as long as it is consistent.
z1 = (1, whatever); z1 = (1, 2);
show z1;  % expect: >> (1,2)
