// Copies a google-protobuf message through its getters and setters. The copy shares no child with the original.

import { accessor, adapt, assign, equal, nested } from 'fusion-seq';
import api from 'google-protobuf/google/protobuf/api_pb.js';
import context from 'google-protobuf/google/protobuf/source_context_pb.js';

const Method = adapt<api.Method>()(accessor('name'), accessor('responseStreaming'));
const Source = adapt<context.SourceContext>()(accessor('fileName'));
const Service = adapt<api.Api>()(
  accessor('name'),
  nested(accessor('methodsList'), Method, () => new api.Method()),
  nested(accessor('sourceContext'), Source, () => new context.SourceContext()),
);

const original = new api.Api();
assign(Service(original), {
  name: 'Weather',
  methodsList: [
    { name: 'Now', responseStreaming: false },
    { name: 'Watch', responseStreaming: true },
  ],
  sourceContext: { fileName: 'weather.proto' },
});

const copy = new api.Api();
assign(Service(copy), Service(original));
const received = api.Api.deserializeBinary(copy.serializeBinary());
console.log(equal(Service(received), Service(original)));

copy.getMethodsList()[0].setName('Later');
console.log(original.getMethodsList().map((method) => method.getName()));

// Prints:
// true
// [ 'Now', 'Watch' ]
