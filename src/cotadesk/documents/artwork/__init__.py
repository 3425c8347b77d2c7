"""The certificate's vector drawings."""
