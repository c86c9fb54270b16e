# An invented network with the quirks of the Topology Zoo.
graph [
  Network "Ring &amp; Spur"
  label "Ring"
  node [ id 0 label "Zürich" Longitude 8.55 Latitude 47.37 Internal 1 ]
  node [ id 1 label "Milan" Longitude 9.19 Latitude 45.46 Internal 1 ]
  node [ id 2 label "Paris" Longitude 2.35 Latitude 48.86 Internal 1 ]
  node [ id 3 label "Paris" Longitude 2.35 Latitude 48.86 Internal 1 ]
  node [ id 4 label "None" hyperedge 1 Internal 1 ]
  node [ id 5 label "Izmir" Longitude 27.14 Latitude 38.42 Internal 1 ]
  edge [ source 0 target 1 ]
  edge [ source 1 target 0 ]
  edge [ source 0 target 2 ]
  edge [ source 2 target 3 ]
  edge [ source 3 target 4 ]
  edge [ source 4 target 1 ]
  edge [ source 1 target 1 ]
]
