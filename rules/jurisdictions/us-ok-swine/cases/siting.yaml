format: 1
site:
  pond: {liquid_depth: 10 ft}
  waste: {animal: swine, animal_units: 1500}
  ground: {bedrock: sound, depth_to_bedrock: 60 ft, depth_to_water_table: 40 ft, sensitive_aquifer: no,
           permeable_sides: no, floodplain: no}
  layers:
    - {thickness: 12 ft, fines: 65 %, plasticity_index: 18, clay: 25 %, high_calcium: no, blocky: no}
  borrow: none
cases:
  - name: Setbacks that are not answered leave the recommendation alone
    expect: {recommendation: compacted_clay, note.ok.residence: may apply, note.ok.public_well: may apply,
             note.ok.protected_land: may apply, note.ok.outstanding_water: may apply, note.ok.exempt_by_age: never}
  - name: The setback from a residence, by size
    vary: waste.animal_units
    watch: ok.residence_setback
    try:
      - [299, 299.9, no value]
      - [300, 301, 600, 1320 ft]
      - [600.5, 601, 1000, 2640 ft]
      - [1001, 2000, 3960 ft]
      - [2001, 4000, 6600 ft]
      - [4001, 10560 ft]
  - name: A residence
    vary: setbacks.residence
    watch: note.ok.residence
    try: [[3959 ft, 0.75 mi, yes], [3961 ft, none, never]]
  - name: A residence, with no size
    set: {waste.animal_units: ""}
    vary: setbacks.residence
    watch: note.ok.residence
    try: [[100 ft, 2 mi, may apply], [2.01 mi, never]]
  - name: A residence next to a small operation
    set: {waste.animal_units: 299, setbacks.residence: 0 ft}
    expect: {note.ok.residence: never}
  - name: A public well
    vary: setbacks.public_well
    watch: note.ok.public_well
    try: [[2.99 mi, 3 mi, yes], [3.01 mi, never]]
  - name: Protected land
    vary: setbacks.ok_protected_land
    watch: note.ok.protected_land
    try: [[2.99 mi, 3 mi, yes], [3.01 mi, never]]
  - name: Outstanding resource waters
    vary: setbacks.ok_outstanding_water
    watch: note.ok.outstanding_water
    try: [[0.99 mi, 1 mi, yes], [1.01 mi, never]]
  - name: An operation that is not licensed and managed keeps only its distance from a residence
    set:
      waste.ok_licensed_managed: no
      setbacks: &close {residence: 9 ft, public_well: 9 ft, ok_protected_land: 9 ft, ok_outstanding_water: 9 ft}
    expect: {note.ok.residence: yes, note.ok.public_well: never, note.ok.protected_land: never, note.ok.outstanding_water: never}
  - name: The date of the application
    set: {waste.animal_units: 5000}
    vary: waste.ok_applied
    watch: ok.setbacks
    try: [[1998-03-08, 1998-03-09, exempt], [1998-03-10, "", all]]
  - name: The date on which it was established
    vary: waste.ok_established
    watch: ok.setbacks
    try: [[1998-05-31, exempt], [1998-06-01, 1998-06-09, 1998-06-10, residence], [1998-06-11, "", all]]
  - name: The size of an old operation
    set: {waste.ok_established: 1990-01-01, setbacks: *close}
    vary: waste.animal_units
    watch: note.ok.residence
    try: [[1999, 2000, never], [2001, yes], ["", may apply]]
  - name: An exemption by the application leaves a warning
    vary: waste.ok_applied
    watch: note.ok.exempt_by_age
    try: [[1998-03-09, yes], [1998-03-10, never]]
  - name: So does one by age
    vary: waste.ok_established
    watch: note.ok.exempt_by_age
    try: [[1998-06-10, yes], [1998-06-11, never]]
  - name: An early application exempts a large old operation too
    set: {waste: {animal: swine, animal_units: 5000, ok_applied: 1997-01-01, ok_established: 1997-06-01}, setbacks: *close}
    expect: {note.ok.residence: never, note.ok.public_well: never}
