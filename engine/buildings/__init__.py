"""What buildings are used for, who lives in them, and how hazardous they are."""
