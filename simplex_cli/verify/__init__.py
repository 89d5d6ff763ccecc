"""The certificate verifier. It shares no code with the engine."""
