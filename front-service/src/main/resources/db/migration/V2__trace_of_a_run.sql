-- A run is announced after its request has ended, and perhaps by another replica.
ALTER TABLE run ADD COLUMN trace text; -- a W3C traceparent
