format: 1
pack:
  title: Ireland (freeboard and storage only)
  source: The Good Agricultural Practice for Protection of Waters Regulations, S.I. 588/2025 (an extract)
  copy: as made, 8 December 2025
  encodes:
    - Article 8(4) and Schedule 2, as a blocker, 300 mm of freeboard in an uncovered store, whatever the animal.
    - Article 7(2), as a warning, no seepage to water, and the Minister's construction specification.
    - Articles 10 to 13 and Schedule 3, as a condition, the weeks of manure that a holding must be able to store.
  leaves_out:
    - >-
      The Minister's specification for earth-lined stores, which was not in hand. It is binding, and may ask more of the site,
      the liner and the freeboard than this pack does.
    - >-
      Any limit on permeability or seepage. The regulations give no figure, and the Irish one in the Teagasc report is for
      landfills. Add the uk pack to hold the soil to the same 1e-9 m/s.
    - The distances of article 18. They govern spreading and field heaps, not the siting of a store.
    - The 200 mm of freeboard for a covered tank. The blocker names it.
    - The working out of capacity, the shorter periods for small holdings, the reduced capacity of article 14, and soiled water.
sources:
  IE:
    title: European Union (Good Agricultural Practice for Protection of Waters) Regulations 2025, S.I. No. 588/2025 (an extract)
    short: S.I. 588/2025
    copy: as made, 8 December 2025
    file: law/ireland-si-588-2025.txt
    sections:
      "7": {title: article 7, find: Provision and management of storage facilities}
      "8": {title: article 8, find: General obligations as to capacity}
      "9": {title: article 9, find: Capacity of storage facilities for effluents, no_rule: Soiled water.}
      10-13: {title: articles 10 to 13, find: Capacity of storage facilities for pig manure}
      "18": {title: article 18, find: Distances from a water body, no_rule: Spreading and field heaps; it sites no store.}
      schedule-2: {title: Schedule 2, find: CRITERIA AS TO STORAGE CAPACITY}
      schedule-3: {title: Schedule 3, find: STORAGE PERIODS FOR LIVESTOCK MANURE}
parameters:
  ie_freeboard: {label: Ireland's least freeboard, value: 300 mm, measure: length, round: up, cites: IE/schedule-2}
  ie_covered_freeboard: {label: Ireland's least freeboard under a cover, value: 200 mm, measure: length, round: up, cites: IE/schedule-2}
  ie_pig_storage: {label: Ireland's weeks of storage for pigs and poultry, value: 26, measure: number, cites: IE/10-13}
  ie_sheep_storage: {label: "Ireland's weeks of storage for sheep, goats and horses", value: 6, measure: number, cites: IE/10-13}
  ie_least_cattle_storage: {label: Ireland's fewest weeks of storage for cattle, value: 16, measure: number, cites: IE/schedule-3}
  ie_most_cattle_storage: {label: Ireland's most weeks of storage for cattle, value: 22, measure: number, cites: IE/schedule-3}
notes:
  - id: ie.freeboard
    kind: blocker
    if_open: not_checked
    brief: yes
    says: >-
      The freeboard is {pond.freeboard}. Ireland demands {ie_freeboard}, or {ie_covered_freeboard} in a covered tank. Raise the
      banks.
    says_if_open: Ireland demands {ie_freeboard} of freeboard in an uncovered store.
    when: pond.freeboard < ie_freeboard
    cites: [IE/schedule-2, IE/8]
  - id: ie.specification
    kind: warning
    urgent: yes
    says: >-
      In Ireland a store must let nothing seep to water, and must meet the Minister for Agriculture's specification. That was
      not in hand, so this report does not show that the site, the liner or the freeboard is lawful.
    cites: IE/7
  - id: ie.pig_storage
    <<: &storage {kind: condition, if_open: not_checked, cites: IE/10-13}
    says: The holding must be able to store {ie_pig_storage} weeks of this manure and its rain, unless it is small enough for a shorter period.
    says_if_open: Ireland's storage period for pigs and poultry.
    when: waste.animal is swine or poultry
  - id: ie.cattle_storage
    <<: *storage
    says: >-
      The holding must be able to store {ie_least_cattle_storage} to {ie_most_cattle_storage} weeks of this manure, by its county, and
      the rain that falls on it.
    says_if_open: Ireland's storage period for cattle.
    when: waste.animal is dairy or beef
    cites: [IE/schedule-3, IE/10-13]
  - id: ie.sheep_storage
    <<: *storage
    says: The holding must be able to store {ie_sheep_storage} weeks of this manure, and the rain that falls on it.
    says_if_open: Ireland's storage period for sheep, goats and horses.
    when: waste.animal is sheep or goat or horse
