/** The explorer's opening tabs. */
export const EXAMPLES: readonly string[] = [
  `# Put your token in the Headers tab below, as { "Authorization": "Bearer …" }.
# Without one you see only the incidents that have been made public.
query Incidents {
  viewer {
    name
    agency { name }
  }
  incidents(first: 10) {
    totalCount
    nodes {
      id
      number
      name
      audience
      latestIcs209 {
        number
        asOf
        significantEvents
        publicStatus { rows { condition total change } }
        withheldBlocks
      }
    }
  }
}
`,
  `# Every approved report from the beginning, then each new one as it is approved.
# To resume, pass the last cursor that you got as "after".
subscription Reports {
  ics209Published(after: "0") {
    cursor
    incidentName
    number
    criticalNeeds { horizon kind quantity }
    costToDate { amount currency }
    totalPersonnel
  }
}
`,
  `# Free resources in every agency, nearest to Yogyakarta first.
query Resources {
  resources(filter: { availableOnly: true, near: { latitude: -7.8, longitude: 110.37 } }) {
    nodes {
      name
      kind
      available
      distanceKm
      agency { name }
    }
  }
}
`,
  `# One query across all five subgraphs. Only command sees all of it.
query Command {
  incidents(first: 5, filter: { closed: false }) {
    nodes {
      name
      organization { position member { name } }
      situation { size { value unit } percentContained }
      deployments { nodes { status resource { name } } }
      operationalPeriods { number ics215 { totals { kind required have need } } }
      funds { name spent { amount } nearCeiling }
    }
  }
}
`,
  `# Run Open, then Prepare, then Approve, each with the id that the one before returned.
mutation Open {
  openIncident(input: { name: "Flood drill", hazard: FLOOD, startedAt: "2026-01-05T06:00:00+07:00", region: "ID.34.04", exercise: true }) {
    id
  }
}

mutation Prepare {
  prepareIcs209(incidentId: "the incident's id") {
    id
    warnings { block message }
  }
}

mutation Approve {
  approveIcs209(id: "the draft's id") {
    number
    cursor
  }
}
`,
];
