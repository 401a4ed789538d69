params ["_truck", "_hasFuel", "_litres"];
hint format ["%1 has %2 litres left", typeOf _truck, _litres];
