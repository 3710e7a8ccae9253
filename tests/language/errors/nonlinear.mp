show x * y;  % error: `*` cannot be applied to an unknown numeric and an unknown numeric
show 1 / x;  % error: `/` cannot be applied to a numeric and an unknown numeric
show sqrt x;  % error: `sqrt` cannot be applied to an unknown numeric
