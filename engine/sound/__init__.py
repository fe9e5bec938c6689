"""How far sirens carry: propagation, screening, weather, the warning check and power zones."""
