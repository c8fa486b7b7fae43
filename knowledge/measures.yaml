# Kinds of quantity, and the units that each is shown in. Any unit of the same dimension may be typed.
# A report gives three significant figures, to the nearest, unless the measure or the fact says otherwise.
format: 1
measures:
  length: {noun: a length, us: ft, si: m, example: 12 ft}
  elevation: {noun: a length, us: ft, si: m, example: 12 ft, figures: 5}
  thickness: {noun: a length, us: in, si: mm, example: 18 in, si_step: 5, round: up, round_limits: up, worked_as: length}
  # `apart`: both are quoted in cm/s, and no rule may take one for the other.
  permeability: {noun: a permeability, us: cm/s, si: m/s, example: 1e-7 cm/s, apart: yes,
                 figures: 2, round: up, round_limits: down}
  seepage: {noun: a seepage rate, us: gal/acre/day, si: mm/day, example: 1/8 in/day, apart: yes,
            figures: 2, round: up, round_limits: down, worked_as: permeability}
  percent: {noun: a percentage, us: "%", si: "%", example: 65 %, style: percent}
  plasticity: {noun: a plasticity value, us: "", si: "", example: "18", style: points}
  number: {noun: a plain number, us: "", si: "", example: "2.5"}
  slope: {noun: a slope, us: "", si: "", example: "3:1", style: slope}
  unit_weight: {noun: a unit weight, us: pcf, si: kN/m^3, example: 108.5 pcf, style: weight, figures: 4}
  mass_per_area: {noun: a mass per area, us: lb/ft^2, si: kg/m^2, example: 7.5 lb/ft^2, round: up}
  dispersant_rate: {noun: a mass per area, us: lb/(100 ft^2), si: kg/m^2, example: 15 lb/100 ft^2, round: up}
  rate_per_thickness: {noun: a mass per area and thickness, us: lb/ft^2/in, si: kg/m^3, example: 0.625 lb/ft^2/in}
  grain_size: {noun: a grain size, us: mm, si: mm, example: 0.18 mm}
  protrusion: {noun: a length, us: in, si: mm, example: 25 mm}
  small_length: {noun: a length, us: cm, si: cm, example: 10 cm}
  membrane_thickness: {noun: a thickness, us: mil, si: mm, example: 40 mil, round: up, round_limits: up}
  small_area: {noun: an area, us: cm^2, si: cm^2, example: 80 cm^2}
  area: {noun: an area, us: ft^2, si: m^2, example: 20000 ft^2}
  small_volume: {noun: a volume, us: mL, si: mL, example: 250 mL}
  liquid_volume: {noun: a volume, us: gal, si: m^3, example: 500000 gal}
  fill_volume: {noun: a volume, us: yd^3, si: m^3, example: 900 yd^3, round: up}
  water_per_fill: {noun: a volume of water per volume of fill, us: gal/yd^3, si: L/m^3, example: 3 gal/yd^3}
  mass: {noun: a mass, us: lb, si: kg, example: 50 lb}
  bulk_mass: {noun: a mass, us: ton, si: tonne, example: 40 ton, round: up}
  density: {noun: a density, us: kg/m^3, si: kg/m^3, example: 1000 kg/m^3}
  fabric_mass: {noun: a mass per area, us: oz/yd^2, si: g/m^2, example: 10 oz/yd^2}
  short_time: {noun: a time, us: hour, si: hour, example: 24 hour}
  time: {noun: a time, us: day, si: day, example: 30 day}
  long_time: {noun: a time, us: year, si: year, example: 2 year}
  date: {noun: a date, us: "", si: "", example: 2027-01-31, style: date}
  velocity: {noun: a velocity, us: ft/year, si: m/year, example: 3 ft/year}
  filling_rate: {noun: a rate of filling, us: in/day, si: mm/day, example: 1 in/day}
  gas_flux: {noun: a flow per area, us: ft/day, si: m/day, example: 0.1 m/day}
  flow: {noun: a flow, us: gal/day, si: m^3/day, example: 900 gal/day, figures: 2, round: up}
  transmissivity: {noun: a transmissivity, us: ft^2/min, si: m^2/min, example: 0.088 m^2/min}
  diffusivity: {noun: an area per time, us: ft^2/day, si: m^2/year, example: 0.1 ft^2/day}
  acceleration: {noun: an acceleration, us: ft/s^2, si: m/s^2, example: 9.81 m/s^2}
  angle: {noun: an angle, us: deg, si: deg, example: 25 deg, style: angle}
  temperature: {noun: a temperature, us: degC, si: degC, example: 20 degC}
  stress: {noun: a stress, us: psf, si: kPa, example: 192 kPa, style: weight}
  high_stress: {noun: a stress, us: psi, si: kPa, example: 150 psi, style: weight}
  foundation_modulus: {noun: a stress per length, us: pci, si: kPa/m, example: 50 pci, style: weight}
  force_per_width: {noun: a force per length, us: lbf/ft, si: kN/m, example: 5 kN/m}
  moment_per_width: {noun: a moment per length, us: lbf*ft/ft, si: kN*m/m, example: 5 kN*m/m}
  viscosity: {noun: a viscosity, us: Pa*s, si: Pa*s, example: 0.0011 Pa*s}
  specific_resistance: {noun: a length per mass, us: m/kg, si: m/kg, example: 2.34e15 m/kg}
  density_slope: {noun: a unit weight per stress, us: pcf/psf, si: kN/m^3/kPa, example: 0.002 pcf/psf}
  # USD stands for whatever currency a site gives its prices in.
  money: {noun: an amount of money, us: USD, si: USD, example: 5000 USD}
  price_per_volume: {noun: a price per volume, us: USD/yd^3, si: USD/m^3, example: 4 USD/yd^3}
  price_per_mass: {noun: a price per mass, us: USD/ton, si: USD/tonne, example: 100 USD/ton}
  price_per_area: {noun: a price per area, us: USD/ft^2, si: USD/m^2, example: 1 USD/ft^2}
  # The constants of empirical formulas.
  grain_coefficient: {noun: a permeability per grain size squared, us: ft/day/mm^2, si: m/s/mm^2, example: 2835 ft/day/mm^2}
  per_temperature: {noun: a change per degree, us: /degC, si: /degC, example: 0.03 /degC}
  time_per_area: {noun: a time per area, us: day/cm^2, si: day/cm^2, example: 1 day/cm^2}
  cushion_coefficient: {noun: a cushioning coefficient, us: kPa*m^4/g, si: kPa*m^4/g, example: 0.00045 kPa*m^4/g}
