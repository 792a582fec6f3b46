import { dia, shapes } from '@joint/core';

export const newGraph = (): dia.Graph => new dia.Graph({}, { cellNamespace: shapes });
