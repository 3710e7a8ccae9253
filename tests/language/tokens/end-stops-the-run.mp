show 1;  % expect: >> 1
end
show 2;
