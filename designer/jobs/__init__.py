"""From a document to what is sent: checks, variables, data merge and the job itself."""
