// Plotly with only the traces in use. Scatter is part of its core. Import this lazily.
import * as bar from 'plotly.js/lib/bar'
import * as box from 'plotly.js/lib/box'
import Plotly from 'plotly.js/lib/core'
import * as heatmap from 'plotly.js/lib/heatmap'

Plotly.register([bar, box, heatmap])

export default Plotly
